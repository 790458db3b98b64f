import { shallowReactive } from 'vue';

/** Work that a page can show the state of, give up, and try again. */
export interface Task<T> {
  isLoading: boolean;
  value?: T;
  failure?: string;
  run(): Promise<void>;
  abort(): void;
}

export function startTask<T>(work: (signal: AbortSignal) => Promise<T>): Task<T> {
  const controller = new AbortController();
  const task = shallowReactive<Task<T>>({
    isLoading: true,
    async run() {
      task.isLoading = true;
      task.failure = undefined;
      try {
        task.value = await work(controller.signal);
      } catch (error) {
        if (!controller.signal.aborted)
          task.failure = error instanceof Error ? error.message : String(error);
      } finally {
        task.isLoading = false;
      }
    },
    abort: () => controller.abort(),
  });
  task.run();
  return task;
}
