/** How much the bound has risen, per unit of rounding, on each side of each branch tried. */
export class Pseudocosts {
  /** For each id, the sum and count of gains down, and the same up; then a sum and count for all, and the number of choices. */
  readonly table: Float64Array;
  private readonly overall: number;

  constructor(idCount: number) {
    this.overall = 4 * idCount;
    this.table = new Float64Array(this.overall + 3);
    this.table.set([1e-9, 1], this.overall);
  }

  record(id: number, side: number, gainPerUnit: number): void {
    const { table, overall } = this;
    table[4 * id + 2 * side] += gainPerUnit;
    table[4 * id + 2 * side + 1]++;
    table[overall] += gainPerUnit;
    table[overall + 1]++;
  }

  /** Returns the number of choices so far. */
  countChoice(): number {
    return ++this.table[this.overall + 2];
  }

  estimate(id: number, side: number): number {
    const own = 4 * id + 2 * side;
    const known = this.table[own + 1] > 0 ? own : this.overall;
    return this.table[known] / this.table[known + 1];
  }

  observations(id: number): number {
    return Math.min(this.table[4 * id + 1], this.table[4 * id + 3]);
  }
}
