/** A flat table as rows of this width. */
export function toRows(table: ArrayLike<number>, width: number): number[][] {
  const rows: number[][] = [];
  for (let first = 0; first < table.length; first += width) {
    const row: number[] = [];
    for (let column = 0; column < width; column++) row.push(table[first + column]);
    rows.push(row);
  }
  return rows;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** The largest of values that are 0 or more. */
export function largest(values: Iterable<number>): number {
  let most = 0;
  for (const value of values) most = Math.max(most, value);
  return most;
}

export function inChunks<Member>(members: readonly Member[], size: number): Member[][] {
  return Array.from({ length: Math.ceil(members.length / size) }, (_, chunk) =>
    members.slice(chunk * size, (chunk + 1) * size),
  );
}
