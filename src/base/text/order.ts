/** F2 before F10, whatever the locale. */
export function inNaturalOrder(names: readonly string[]): string[] {
  const keyed = names.map((name) => ({
    name,
    key: `${name.replace(/\d+/g, (digits) => digits.padStart(20, '0'))}\0${name}`,
  }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
}
