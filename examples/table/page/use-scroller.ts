import { computed, type Ref, ref, watchPostEffect } from 'vue';

/** In pixels. Firefox lets an element be some 17 million high, which is half a million rows. */
export const ROW_HEIGHT = 32;
/** The rows that are drawn beyond each edge, so that scrolling shows no gap. */
const MARGIN = 15;

/** Which of `count` rows to draw in a scrolling element: from `start`, up to but not `end`. */
export function useScroller(
  element: Readonly<Ref<HTMLElement | null>>,
  count: Readonly<Ref<number>>,
) {
  const top = ref(0);
  const height = ref(0);

  watchPostEffect((onCleanup) => {
    const box = element.value;
    if (!box) return;
    const measure = () => {
      top.value = box.scrollTop;
      height.value = box.clientHeight;
    };
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    box.addEventListener('scroll', measure);
    onCleanup(() => {
      observer.disconnect();
      box.removeEventListener('scroll', measure);
    });
  });

  const within = (index: number) => Math.max(0, Math.min(index, count.value));
  return {
    start: computed(() => within(Math.floor(top.value / ROW_HEIGHT) - MARGIN)),
    end: computed(() => within(Math.ceil((top.value + height.value) / ROW_HEIGHT) + MARGIN)),
    scrollTo(index: number) {
      if (!element.value) return;
      element.value.scrollTop = index * ROW_HEIGHT;
      // The event comes a frame later. Until then, rows would be fetched for the old place.
      top.value = element.value.scrollTop;
    },
  };
}
