const WITH_POINT = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;
const WITH_COMMA = /^\s*[+-]?(\d+(,\d*)?|,\d+)(e[+-]?\d+)?\s*$/i;

/** `Number` alone would take '' for 0, and take '0x10' and 'Infinity'. */
export function numberReader(decimal: '.' | ','): (text: string) => number | undefined {
  const [own, other, mark] =
    decimal === '.' ? [WITH_POINT, WITH_COMMA, ','] : [WITH_COMMA, WITH_POINT, '.'];
  return (text) => {
    const value = own.test(text)
      ? Number(decimal === '.' ? text : text.replace(',', '.'))
      : Number.NaN;
    if (Number.isFinite(value)) return value;
    if (text.trim() === '') return undefined;
    const advice =
      other.test(text) && text.includes(mark)
        ? ` If '${mark}' is the decimal mark, pass decimal: '${mark}'.`
        : '';
    throw new RangeError(`It is not a decimal number.${advice}`);
  };
}
