/** The shortest decimal that stands for a number, never with an exponent. */
export function plainDecimal(value: number): string {
  const text = String(value);
  if (!text.includes('e')) return text;
  const [mantissa, power] = String(Math.abs(value)).split('e');
  const digits = mantissa.replace('.', '');
  const exponent = Number(power);
  const unsigned = exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, '0');
  return value < 0 ? `-${unsigned}` : unsigned;
}

/** For the eye: two decimals, or as many as show three digits of a small number. */
export function briefDecimal(value: number): string {
  return plainDecimal(Number(Math.abs(value) >= 1 ? value.toFixed(2) : value.toPrecision(3)));
}

/** The same, with commas between the thousands. */
export function groupedDecimal(value: number): string {
  return briefDecimal(value).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

export function percent(fraction: number): string {
  return `${briefDecimal(100 * fraction)}%`;
}

export function significant(value: number): string {
  return plainDecimal(Number(value.toPrecision(7)));
}

/** C's `%g` as Windows prints a small number: six digits, and a three-digit exponent below 1e-4. */
export function windowsNumber(value: number): string {
  const [mantissa, exponent] = value.toExponential(5).split('e');
  if (Number(exponent) >= -4) return plainDecimal(Number(value.toPrecision(6)));
  return `${Number(mantissa)}e-${exponent.slice(1).padStart(3, '0')}`;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
