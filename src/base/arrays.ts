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

/** Rows of one width as a flat table. */
export function flatTable(rows: readonly (readonly number[])[]): Float64Array {
  const table = new Float64Array(rows.length * (rows[0]?.length ?? 0));
  for (const [rank, row] of rows.entries()) table.set(row, rank * row.length);
  return table;
}

/** The members that have each key, in their order. */
export function groupedBy<Member, Key>(members: Iterable<Member>, keyOf: (member: Member) => Key): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>();
  for (const member of members) {
    const key = keyOf(member);
    const group = groups.get(key);
    if (group) group.push(member);
    else groups.set(key, [member]);
  }
  return groups;
}
