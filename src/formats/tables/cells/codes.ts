// Tables from different systems spell one code in different ways: 0040711 and 40711, or AB-12 and "ab-12 *".

/** The same for all spellings that differ only by padding, case, width or a stray mark. */
export function bareCode(label: string): string {
  const code = label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\p{Cf}\p{Cc}]/gu, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(/^[\s'"`´‘’*#=]+/, '');
  let end = code.length;
  while (end > 0 && ' \'"`´‘’*.,;'.includes(code[end - 1])) end--;
  return code.slice(0, end).replace(/^0*(\d{1,40}?)(?:\.0+)?$/, '$1') || label;
}

/**
 * By label of a table: the one of the earlier tables that it stands for. A table that has two spellings itself may mean
 * two things by them, so those are left alone.
 */
export function matchCodes(labels: ReadonlySet<string>, earlier: readonly string[]): Map<string, string> {
  const known = new Set(earlier);
  const strangers = earlier.length > 0 ? [...labels].filter((label) => !known.has(label)) : [];
  const byCode = new Map<string, string[]>();
  for (const label of strangers.length > 0 ? earlier : []) {
    const code = bareCode(label);
    byCode.set(code, [...(byCode.get(code) ?? []).slice(0, 1), label]);
  }
  return new Map(
    strangers.flatMap((label) => {
      const [match, rival] = byCode.get(bareCode(label)) ?? [];
      return match === undefined || rival !== undefined || labels.has(match) ? [] : [[label, match]];
    }),
  );
}

/** Finds a label as it is spelt, or but for padding, case and stray marks. */
export function finderOf(labels: readonly string[]): (label: string) => number | undefined {
  const exact = new Map(labels.map((label, place) => [label, place]));
  const alike = new Map<string, number | undefined>();
  for (const [label, place] of exact) alike.set(bareCode(label), alike.has(bareCode(label)) ? undefined : place);
  return (label) => exact.get(label) ?? alike.get(bareCode(label));
}
