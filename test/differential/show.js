// Values as text that tells apart all that a program could: -0, holes, classes, the order of keys.

/**
 * `origins` numbers the objects of the input, so that a copy does not pass for the object itself.
 * `room` is the number of values to write out.
 */
export function show(root, origins, room) {
  let left = room;
  const path = [];
  const list = (items, write) => {
    const texts = [];
    for (let i = 0; i < items.length && left > 0; i++)
      texts.push(i in items ? write(items[i]) : 'hole');
    return texts.join(', ') + (texts.length < items.length ? ` … of ${items.length}` : '');
  };
  const contents = (value) => {
    if (Array.isArray(value)) return `[${list(value, text)}]`;
    if (value instanceof Date) return `Date(${value.getTime()})`;
    if (value instanceof Error) return `${value.name}(${value.code ?? ''})`;
    const type = Object.getPrototypeOf(value)?.constructor?.name ?? 'Bare';
    if (
      ['Map', 'Set', 'Bag', 'Breed'].includes(type) ||
      value instanceof Map ||
      ArrayBuffer.isView(value)
    )
      return `${type}(${list([...value], text)})`;
    if (type !== 'Object' && type !== 'Bare') return type;
    return `${type}{${list(Object.keys(value), (key) => `${key}: ${text(value[key])}`)}}`;
  };
  const text = (value) => {
    left--;
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return 'function';
    if (typeof value !== 'object' || value === null)
      return Object.is(value, -0) ? '-0' : String(value);
    if (path.includes(value)) return 'cycle';
    path.push(value);
    const written = contents(value);
    path.pop();
    return origins.has(value) ? `#${origins.get(value)}${written}` : written;
  };
  return text(root);
}
