// Changeovers, as a flow: for each item and period, `carry + changeovers into it = changeovers out of it + next carry`.

import { groupedBy } from '../../../base/arrays.js';
import { areNearlyEqual } from '../algebra/affine.js';
import { Obstacle } from '../algebra/obstacle.js';
import { Partition } from '../algebra/partition.js';
import type { Propagation } from '../algebra/propagation.js';
import { coefficientIn, isEquation, sideOf, type WorkingModel, type WorkingRow } from '../algebra/working-model.js';
import type { Opening } from '../structure/openings.js';
import type { Shift, SketchedLot } from './sketch.js';

/** The flow equation of one lot. */
interface FlowNode {
  readonly lot: SketchedLot;
  readonly entering: readonly number[];
  readonly leaving: readonly number[];
}

const FLOW_ADVICE =
  'Write carry[i][t] + sum(j) change[j][i][t] == sum(j) change[i][j][t] + carry[i][t+1], and let the left side allow the lot';

export class Flows {
  private readonly nodes = new Map<SketchedLot, FlowNode>();
  private arcs?: ReadonlySet<number>;

  constructor(
    private readonly model: WorkingModel,
    private readonly logic: Propagation,
  ) {}

  /** Gives each lot its changeovers and its carry, and returns the machines, each as its lots. */
  find(lots: readonly SketchedLot[], openings: ReadonlyMap<number, Opening>): SketchedLot[][] {
    const { model, nodes } = this;
    const opened = lots.filter(({ variable }) => openings.has(variable));
    for (const lot of opened) nodes.set(lot, this.nodeOf(lot, openings.get(lot.variable) as Opening));
    const tailOf = new Map(
      [...nodes.values()].flatMap(({ lot, leaving }) => leaving.map((variable) => [variable, lot] as const)),
    );
    const machines = new Partition<SketchedLot>();
    for (const { lot, entering } of nodes.values()) {
      lot.changeovers = new Map();
      for (const variable of entering) {
        const tail = tailOf.get(variable);
        if (tail) machines.join(lot, tail);
        if (tail && tail.item !== lot.item) lot.changeovers.set(tail, variable);
        else if (lot.carry === undefined && model.cost[variable] === 0) lot.carry = variable;
        else
          throw new Obstacle(
            '{} is neither a changeover between two lots nor a carry',
            model.partOf(variable),
            FLOW_ADVICE,
          );
      }
    }
    return [...groupedBy(opened, (lot) => machines.rootOf(lot)).values()];
  }

  /**
   * `shifts` are those of one machine, by period. Throws unless its changeovers form one path in each period.
   * Returns whether the model lets that path enter an item twice.
   */
  prove(shifts: readonly (Shift | undefined)[]): boolean {
    const { model, logic } = this;
    const first = shifts.findIndex(Boolean);
    const isOff = (variable: number | undefined): boolean => variable === undefined || logic.upper[variable] === 0;
    let mayReturn = false;
    for (let period = first; period < shifts.length; period++) {
      const shift = shifts[period] ?? [];
      const sample = (shifts[first] as Shift)[0];
      if (shift.length !== shifts[first]?.length)
        throw new Obstacle(
          'the machine of {} has no changeovers for some item in some period',
          model.partOf(sample.variable),
        );
      const orderOf = new Map<SketchedLot, number>();
      for (const lot of shift) {
        const { carry, changeovers = new Map<SketchedLot, number>() } = lot;
        const before = shifts[period - 1]?.find(({ item }) => item === lot.item);
        const isAlone =
          carry === undefined ||
          logic.probe([[carry, 1]], () => shift.every((other) => other === lot || isOff(other.carry))) !== false;
        const isHandedOn =
          period === first || carry === undefined || this.nodes.get(before as SketchedLot)?.leaving.includes(carry);
        if (changeovers.size < shift.length - 1 || (period === first && !isAlone) || !isHandedOn)
          throw new Obstacle(
            'the machine of {} lacks some changeover, or may start with two items',
            model.partOf(lot.variable),
            FLOW_ADVICE,
          );
        for (const [tail, arc] of changeovers) {
          if (!model.rowsOf[arc].some((row) => this.orders(row, arc, [tail, lot], orderOf)))
            throw new Obstacle(
              'nothing keeps {} out of a loop that the machine never enters',
              model.partOf(arc),
              'Add rank[j][t] >= rank[i][t] + 1 - N * (1 - change[i][j][t] + carry[j][t])',
            );
          mayReturn ||=
            logic.probe([[arc, 1]], () => [...changeovers.values()].every((other) => other === arc || isOff(other))) ===
            false;
        }
      }
    }
    return mayReturn;
  }

  private nodeOf(lot: SketchedLot, { switches }: Opening): FlowNode {
    const { model, logic } = this;
    for (const row of new Set(switches.flatMap((variable) => model.rowsOf[variable]))) {
      if (!isEquation(row) || row.upper !== 0 || !logic.rows.has(row)) continue;
      const own = switches.filter((variable) => row.terms.has(variable));
      const unit = coefficientIn(row, own[0]);
      const [entering, leaving] = [unit, -unit].map((wanted) =>
        [...row.terms.keys()].filter((variable) => areNearlyEqual(coefficientIn(row, variable), wanted)),
      );
      // A changeover from an item to itself cancels in the equation. It must not allow the lot by itself.
      const isIdle = (variable: number): boolean =>
        logic.probe([[variable, 1], ...entering.map((other) => [other, 0] as const)], () => true) === undefined;
      const isFlow =
        entering.length + leaving.length === row.terms.size &&
        [...row.terms.keys()].every(
          (variable) => model.isWhole[variable] && model.lower[variable] >= 0 && model.upper[variable] <= 1,
        );
      if (
        isFlow &&
        leaving.length > 0 &&
        entering.every((variable) => switches.includes(variable)) &&
        switches.every((variable) => entering.includes(variable) || isIdle(variable))
      )
        return { lot, entering, leaving };
    }
    throw new Obstacle(
      'the switches that allow {} are not one side of a flow of changeovers',
      model.partOf(lot.variable),
      FLOW_ADVICE,
    );
  }

  /** Whether a row ranks the head of a changeover after its tail, unless the machine starts or ends the period with one of them. */
  private orders(
    row: WorkingRow,
    arc: number,
    ends: readonly SketchedLot[],
    orderOf: Map<SketchedLot, number>,
  ): boolean {
    const side = sideOf(row);
    const arcs = new Set(ends.flatMap((lot) => [...(lot.changeovers?.values() ?? [])]));
    const states = ends.flatMap((lot) => [
      lot.carry,
      this.nodes.get(lot)?.leaving.find((variable) => !this.isChangeover(variable)),
    ]);
    // The reverse changeover, which some models add to tighten the row, only does that.
    const rest = [...row.terms].filter(
      ([variable, coefficient]) => !states.includes(variable) && !(arcs.has(variable) && side * coefficient > 0),
    );
    if (side === 0 || rest.length !== 2 || !areNearlyEqual(rest[0][1], -rest[1][1])) return false;
    const ranks = rest.sort((one, other) => side * (other[1] - one[1])).map(([variable]) => variable);
    const rises = side * (coefficientIn(row, arc) - (side > 0 ? row.upper : row.lower)) > 1e-6 * Math.abs(rest[0][1]);
    if (!rises || ends.some((lot, end) => (orderOf.get(lot) ?? ranks[end]) !== ranks[end])) return false;
    for (const [end, lot] of ends.entries()) orderOf.set(lot, ranks[end]);
    return true;
  }

  private isChangeover(variable: number): boolean {
    this.arcs ??= new Set([...this.nodes.keys()].flatMap((lot) => [...(lot.changeovers?.values() ?? [])]));
    return this.arcs.has(variable);
  }
}
