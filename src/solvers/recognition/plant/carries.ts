// Carry-over. The plant must allow all that the model does, so this proves each of the plant's rules from the model's rows.

import { groupedBy } from '../../../base/arrays.js';
import { Obstacle } from '../algebra/obstacle.js';
import { Partition } from '../algebra/partition.js';
import { Propagation } from '../algebra/propagation.js';
import { coefficientIn, sideOf, type WorkingModel } from '../algebra/working-model.js';
import type { Opening } from '../structure/openings.js';
import type { Shift, SketchedLot } from './sketch.js';

/** What the rows that have no lots or stocks imply. */
export function logicOf(model: WorkingModel, quantities: ReadonlySet<number>): Propagation {
  const logic = new Propagation(
    model,
    new Set([...model.rows].filter(({ terms }) => ![...terms.keys()].some((variable) => quantities.has(variable)))),
  );
  logic.settle(new Set(logic.rows));
  return logic;
}

/** Gives each lot its setup and its carry, and returns the machines, each as its lots. */
export function findCarries(
  model: WorkingModel,
  logic: Propagation,
  lots: readonly SketchedLot[],
  openings: ReadonlyMap<number, Opening>,
): SketchedLot[][] {
  const opened = lots.filter(({ variable }) => openings.has(variable));
  // A setup takes time or money.
  const weightOf = (variable: number): number =>
    Number(model.cost[variable] !== 0) +
    Number(
      model.rowsOf[variable].some(
        (row) => !logic.rows.has(row) && sideOf(row) * coefficientIn(row, variable) > 0 && row.terms.size > 3,
      ),
    );
  // Where neither does, the carry is the one that rules out the most others.
  const rivalCount = (variable: number): number =>
    logic.probe([[variable, 1]], () => logic.changed().filter((other) => model.kept.has(other)).length) ?? Infinity;
  for (const lot of opened) {
    const [setup, carry, third] = (openings.get(lot.variable) as Opening).switches.toSorted(
      (one, other) => weightOf(other) - weightOf(one) || rivalCount(one) - rivalCount(other),
    );
    if (third !== undefined || (carry !== undefined && model.cost[carry] !== 0))
      throw new Obstacle(
        'the switches that allow {} are not one setup and one carry that costs nothing',
        model.partOf(lot.variable),
        'Write it as lot <= M * (setup + carry)',
      );
    [lot.setup, lot.carry] = [setup, carry];
  }
  const machines = new Partition<SketchedLot>();
  const byCarry = new Map(opened.map((lot) => [lot.carry, lot]));
  for (const lot of opened) {
    for (const other of lot.carry === undefined ? [] : (logic.probe([[lot.carry, 1]], () => logic.changed()) ?? [])) {
      const rival = byCarry.get(other);
      if (rival && rival.item !== lot.item && logic.upper[other] === 1) machines.join(lot, rival);
    }
  }
  linkPeriods(
    opened,
    (lot) =>
      model.rowsOf[lot.carry ?? -1]?.flatMap((row) =>
        logic.rows.has(row) && row.terms.size <= 4 ? [...row.terms.keys()] : [],
      ) ?? [],
    machines,
  );
  return [...groupedBy(opened, (lot) => machines.rootOf(lot)).values()];
}

/** Joins each lot with the lot of its item in the period before, with whose setup its carry shares a row. */
function linkPeriods(
  lots: readonly SketchedLot[],
  neighboursOf: (lot: SketchedLot) => number[],
  machines: Partition<SketchedLot>,
): void {
  const bySwitch = new Map(lots.flatMap((lot) => [[lot.setup, lot] as const, [lot.carry, lot] as const]));
  for (const lot of lots) {
    for (const other of neighboursOf(lot).flatMap((variable) => bySwitch.get(variable) ?? []))
      if (other.item === lot.item) machines.join(lot, other);
  }
}

/** `shifts` are those of one machine, by period. Throws unless the model keeps the plant's rules on carries. */
export function proveCarryRules(model: WorkingModel, logic: Propagation, shifts: readonly (Shift | undefined)[]): void {
  const isOff = (variable: number | undefined): boolean => variable === undefined || logic.upper[variable] === 0;
  const first = shifts.findIndex(Boolean);
  shifts.forEach((shift = [], period) => {
    for (const lot of shift) {
      if (lot.carry === undefined) continue;
      const { carry, item } = lot;
      const require = (
        values: (readonly [number | undefined, number])[],
        holds: () => boolean,
        fault: string,
        advice: string,
      ): void => {
        const known = values.filter((pair): pair is readonly [number, number] => pair[0] !== undefined);
        if (logic.probe([[carry, 1], ...known], holds) === false)
          throw new Obstacle(`the carry {} ${fault}`, model.partOf(carry), advice);
      };
      require([], () =>
        shift.every(
          (other) => other === lot || isOff(other.carry),
        ), 'may be 1 beside another of its machine', 'Add sum(i) carry[i][t] <= 1');
      if (period === first) continue;
      const before = shifts[period - 1] ?? [];
      const own = before.find((other) => other.item === item);
      require([
        [own?.setup, 0],
        [own?.carry, 0],
      ], () => false, 'needs no setup before it', 'Add carry[i][t] <= setup[i][t-1] + carry[i][t-1]');
      require([[own?.setup, 0]], () =>
        before.every((other) =>
          isOff(other.setup),
        ), 'may pass a period in which another item is set up', 'Add carry[i][t] + carry[i][t-1] + setup[j][t-1] <= 2 + setup[i][t-1] for each other item j');
    }
  });
}
