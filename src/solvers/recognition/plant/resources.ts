import type { SketchedSlot } from './sketch.js';

/** The capacity rows of one resource. */
export class SketchedResource {
  /** By period: the row, and the factor that gives it the unit of the others. */
  readonly slots = new Map<number, readonly [SketchedSlot, number]>();
  /** By item: its times there. */
  private readonly times = new Map<number, readonly number[]>();

  /** Takes a row whose times are in proportion to those that it has for the same items. */
  take(slot: SketchedSlot, period: number): boolean {
    if (this.slots.has(period)) return false;
    const pairs = [...slot.times].flatMap(([{ item }, own]) => {
      const known = this.times.get(item);
      return known ? own.flatMap((time, kind) => (time > 0 && known[kind] > 0 ? known[kind] / time : [])) : [];
    });
    const factor = this.slots.size === 0 ? 1 : pairs[0];
    if (factor === undefined || !pairs.every((own) => Math.abs(own - factor) <= 1e-11 * factor)) return false;
    this.slots.set(period, [slot, factor]);
    for (const [{ item }, own] of slot.times)
      this.times.set(
        item,
        own.map((time, kind) => this.times.get(item)?.[kind] || factor * time),
      );
    return true;
  }
}

/** In the order of the periods, each row joins the first resource that takes it. */
export function resourcesOf(slots: readonly SketchedSlot[]): SketchedResource[] {
  const resources: SketchedResource[] = [];
  const byItem = new Map<number, Set<SketchedResource>>();
  const periodOf = ({ times: [[lot]] }: SketchedSlot): number => lot.start;
  for (const slot of slots.toSorted((one, other) => periodOf(one) - periodOf(other))) {
    const items = Array.from(slot.times.keys(), ({ item }) => item);
    const candidates = new Set(items.flatMap((item) => [...(byItem.get(item) ?? [])]));
    let resource = [...candidates].find((own) => own.take(slot, periodOf(slot)));
    if (!resource) {
      resource = new SketchedResource();
      resource.take(slot, periodOf(slot));
      resources.push(resource);
    }
    for (const item of items) byItem.set(item, (byItem.get(item) ?? new Set()).add(resource));
  }
  return resources;
}
