import { groupedBy } from '../../../base/arrays.js';
import { Obstacle } from '../algebra/obstacle.js';
import type { Propagation } from '../algebra/propagation.js';
import type { Opening } from '../structure/openings.js';
import type { Structure } from '../structure/structure.js';
import { findCarries, logicOf, proveCarryRules } from './carries.js';
import { Flows } from './changeovers.js';
import type { Shift, SketchedLot } from './sketch.js';

/** The machines of a model that carries setups over. It has none for any other model. */
export class Machines {
  /** Each machine's lots. */
  readonly all: readonly SketchedLot[][] = [];
  private readonly logic?: Propagation;
  private readonly flows?: Flows;
  /** Whether the changeovers of a period may enter an item twice. */
  mayReturn = false;

  constructor(
    private readonly structure: Structure,
    lots: readonly SketchedLot[],
    openings: ReadonlyMap<number, Opening>,
  ) {
    if (openings.size === 0) return;
    const { model, items } = structure;
    const stocks = items.flatMap(({ chain }) =>
      chain.flatMap(({ stock, backlog }) => [stock?.variable ?? -1, backlog?.variable ?? -1]),
    );
    this.logic = logicOf(model, new Set([...lots.map(({ variable }) => variable), ...stocks]));
    const isFlow = [...openings.values()].some(({ switches }) => switches.length > 2);
    this.flows = isFlow ? new Flows(model, this.logic) : undefined;
    this.all = this.flows?.find(lots, openings) ?? findCarries(model, this.logic, lots, openings);
  }

  get hasChangeovers(): boolean {
    return this.flows !== undefined;
  }

  /** The lots that are known to start together before there is a calendar. */
  get shifts(): Shift[] {
    return this.all.flat().flatMap((lot) => (lot.changeovers ? [[lot, ...lot.changeovers.keys()]] : []));
  }

  /**
   * Proves the plant's rules, once the lots have their periods. By machine, it returns the lot whose item is set up at the
   * start; `free` if there is a choice; or undefined.
   */
  prove(): (SketchedLot | 'free' | undefined)[] {
    const { model } = this.structure;
    const logic = this.logic as Propagation;
    return this.all.map((lots) => {
      const shifts: (Shift | undefined)[] = [];
      for (const [start, shift] of groupedBy(lots, (lot) => lot.start)) {
        if (new Set(shift.map(({ item }) => item)).size < shift.length)
          throw new Obstacle(
            'the item of {} has two lots on one machine in one period',
            model.partOf(shift[0].variable),
          );
        shifts[start] = shift;
      }
      if (this.flows) this.mayReturn = this.flows.prove(shifts) || this.mayReturn;
      else proveCarryRules(model, logic, shifts);
      const [first, another] = (shifts.find(Boolean) as Shift).filter(
        ({ carry }) => carry !== undefined && logic.upper[carry] > 0,
      );
      return another ? 'free' : first;
    });
  }
}
