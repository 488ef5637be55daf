/** A binary heap, lowest bound first. */
export class Heap<Entry extends { readonly bound: number }> {
  private readonly entries: Entry[] = [];

  get size(): number {
    return this.entries.length;
  }

  get lowestBound(): number {
    return this.entries.length > 0 ? this.entries[0].bound : Infinity;
  }

  push(entry: Entry): void {
    const { entries } = this;
    let place = entries.length;
    for (let parent = (place - 1) >> 1; place > 0 && entries[parent].bound > entry.bound; parent = (place - 1) >> 1) {
      entries[place] = entries[parent];
      place = parent;
    }
    entries[place] = entry;
  }

  pop(): Entry | undefined {
    const { entries } = this;
    const top = entries[0];
    const last = entries.pop();
    if (!last || last === top) return last;
    let place = 0;
    for (let child = 1; child < entries.length; child = 2 * place + 1) {
      if (child + 1 < entries.length && entries[child + 1].bound < entries[child].bound) child++;
      if (entries[child].bound >= last.bound) break;
      entries[place] = entries[child];
      place = child;
    }
    entries[place] = last;
    return top;
  }

  clear(): void {
    this.entries.length = 0;
  }
}
