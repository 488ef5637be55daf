const POWERS_OF_TEN: readonly number[] = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** `value` rounded at the place where `scale` has `digits` digits, but never coarser than whole numbers. */
export function roundAt(value: number, scale: number, digits: number): number {
  if (Number.isInteger(value) || !(scale > 0 && scale < Infinity)) return value;
  const decimals = Math.max(0, digits - 1 - Math.floor(Math.log10(scale)));
  if (decimals >= POWERS_OF_TEN.length) return Number(value.toPrecision(digits));
  return Math.round(value * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals] + 0;
}

/** Drops the digits that floating-point arithmetic leaves: 0.30000000000000004 becomes 0.3. */
export function withoutNoise(value: number): number {
  return roundAt(value, Math.abs(value), 12);
}

/** A short decimal if one lies within noise of `value`; otherwise `digits` digits. The noise is a hundred of the last. */
export function snap(value: number, scale: number, digits: number): number {
  const short = roundAt(value, scale, 7);
  return Math.abs(short - value) <= 100 * 10 ** -digits * scale ? short : roundAt(value, scale, digits);
}
