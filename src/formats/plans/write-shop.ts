import { lotsOf } from '../../model/plans/public-plan.js';
import { positionsOf, stepsOf } from '../../model/plans/steps.js';
import type { Problem } from '../../model/problem.js';
import { hasSequences, listedOperations } from '../../model/problem.js';
import type { Plan } from '../../model/result.js';
import { hasResources } from '../../model/size.js';
import type { Line } from '../../sheets/sheet.js';
import type { LabelCells } from '../tables/write/write.js';

/** The columns that a plan's table has after those of its items. */
export function shopColumnsOf(problem: Problem): string[] {
  const ofSequence = hasSequences(problem) ? [...(hasResources(problem.instance) ? ['machine'] : []), 'position'] : [];
  return [...(problem.notation === 'operations' ? ['operation'] : []), ...ofSequence];
}

/** Turns an item's line for a period into one for each operation that has a lot or a setup. The first has the demand and the stock. */
export function runLiner(
  problem: Problem,
  plan: Plan,
  cells: LabelCells,
): (line: Line, item: number, period: number) => Line[] {
  const columns = shopColumnsOf(problem);
  if (columns.length === 0) return (line) => [line];
  const positionsIn = plan.sequence?.map((byPeriod) => byPeriod.map(positionsOf));
  return (line, item, period) => {
    const runs = problem.operationsOf[item].flatMap((operation) => {
      const { machine } = problem.operations[operation];
      const [inSlot, lot] = [positionsIn?.[machine]?.[period], lotsOf(problem, plan, operation)[period]];
      const positions = inSlot?.get(item) ?? [];
      const shop: Record<string, Line[number]> = {
        operation: problem.labels.operation[operation],
        machine: cells.resource[machine],
        position: positions.length > 1 ? positions.join(' ') : positions[0],
      };
      return lot > 0 || positions.length > 0 ? { lot, isSetUp: !inSlot || positions.length > 0, shop } : [];
    });
    if (runs.length === 0) return [[...line, ...columns.map(() => undefined)]];
    return runs.map(({ lot, isSetUp, shop }, rank) => [
      ...line
        .map((cell, column) => (rank === 0 || column < 2 ? cell : undefined))
        .toSpliced(3, 2, lot, Number(isSetUp)),
      ...columns.map((column) => shop[column]),
    ]);
  };
}

export function* operationLines(problem: Problem, plan: Plan, cells: LabelCells): Iterable<Line> {
  yield ['operation', 'item', 'period', 'lot'];
  for (const operation of listedOperations(problem)) {
    const names = [problem.labels.operation[operation], cells.item[problem.operations[operation].item]];
    for (const [period, lot] of lotsOf(problem, plan, operation).entries())
      if (lot > 0) yield [...names, cells.period[period], lot];
  }
}

export function* sequenceLines(problem: Problem, plan: Plan, cells: LabelCells): Iterable<Line> {
  yield ['machine', 'period', 'position', 'item', 'lot', 'setup time', 'run time', 'setup cost'];
  for (const [machine, label] of cells.resource.entries()) {
    for (const [period, steps] of stepsOf(problem, plan, machine).entries()) {
      for (const { position, item, quantity, setupTime, runTime, setupCost } of steps)
        yield [label, cells.period[period], position, cells.item[item], quantity, setupTime, runTime, setupCost];
    }
  }
}
