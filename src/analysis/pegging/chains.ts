// Follows pegs through the levels. The first units of a lot are made from the first units of each of its inputs.

import { groupedBy, sum } from '../../base/arrays.js';
import { NEGLIGIBLE } from './order-book.js';
import type { Need, PeggedSupply, Pegging } from './pegging.js';

/** A part of a supply, and what that part is made from. */
export interface Origin {
  readonly supply: PeggedSupply;
  readonly quantity: number;
  readonly inputs: readonly Origin[];
}

/** A part of a need, and what the parent's lot that takes it goes on to serve. */
export interface Destination {
  readonly need: Need;
  readonly quantity: number;
  /** The same part in units of the supply at which the chain starts. */
  readonly firstUnits: number;
  readonly uses: readonly Destination[];
}

/** Where some units of a supply end: in a line of demand, or in another kind of need. */
export interface EndUse {
  readonly need: Need;
  readonly firstUnits: number;
}

/** Paths can double with each level of a bill, so a chain is cut at this size. */
const [MOST_LINKS, MOST_LEVELS] = [100_000, 200];

export class Chains {
  private linksLeft = MOST_LINKS;
  /** The lots that are being followed. Moves with no lead time may lead back to one. */
  private readonly path = new Set<number>();
  isCut = false;

  constructor(private readonly pegging: Pegging) {}

  /** What the part of a lot between two of its shares waits for. */
  inputsOf(run: number, from: number = 0, to: number = 1): Origin[] {
    return this.following(run, () =>
      this.pegging.inputsOf(run).flatMap((need) => this.origins(need, from * need.quantity, to * need.quantity)),
    );
  }

  /** What the units of a supply between `from` and `to` serve. */
  usesOf(supply: PeggedSupply, from: number = 0, to: number = supply.quantity, firstUnits: number = to): Destination[] {
    return supply.pegs.flatMap(({ need, quantity, inSupply, inNeed }) => {
      const [start, end] = [Math.max(from, inSupply), Math.min(to, inSupply + quantity)];
      if (end - start <= NEGLIGIBLE * (to - from)) return [];
      this.linksLeft--;
      const part = { need, quantity: end - start, firstUnits: (firstUnits * (end - start)) / (to - from) };
      const { run } = need;
      if (run === undefined) return { ...part, uses: [] };
      const parent = this.pegging.supplyOf(run);
      const inParent = (unit: number): number => ((unit - inSupply + inNeed) * parent.quantity) / need.quantity;
      const uses = this.following(run, () => this.usesOf(parent, inParent(start), inParent(end), part.firstUnits));
      return { ...part, uses };
    });
  }

  /** What meets the units of a need between `from` and `to`. */
  origins(need: Need, from: number = 0, to: number = need.quantity): Origin[] {
    return need.pegs.flatMap(({ supply, quantity, inSupply, inNeed }) => {
      const [start, end] = [Math.max(from, inNeed), Math.min(to, inNeed + quantity)];
      if (end - start <= NEGLIGIBLE * (to - from)) return [];
      this.linksLeft--;
      const shareAt = (unit: number): number => (unit - inNeed + inSupply) / supply.quantity;
      const inputs = supply.run === undefined ? [] : this.inputsOf(supply.run, shareAt(start), shareAt(end));
      return { supply, quantity: end - start, inputs };
    });
  }

  private following<Link>(run: number, linksOf: () => Link[]): Link[] {
    const { path } = this;
    if (path.has(run)) return [];
    if (this.linksLeft <= 0 || path.size >= MOST_LEVELS) {
      this.isCut = true;
      return [];
    }
    path.add(run);
    const links = linksOf();
    path.delete(run);
    return links;
  }
}

/** The ends of some chains, by period. Each line of demand is there once, however many paths lead to it. */
export function endUsesOf(uses: readonly Destination[]): EndUse[] {
  const endsOf = (use: Destination): Destination[] => (use.uses.length > 0 ? use.uses.flatMap(endsOf) : [use]);
  const keyOf = ({ need }: Destination): unknown =>
    need.line ?? (need.kind === 'input' ? need : `${need.kind} ${need.item}`);
  return Array.from(groupedBy(uses.flatMap(endsOf), keyOf).values(), (parts) => ({
    need: parts[0].need,
    firstUnits: sum(parts.map(({ firstUnits }) => firstUnits)),
  })).sort((one, other) => one.need.period - other.need.period);
}
