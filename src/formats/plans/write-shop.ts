import { positionsOf, stepsOf } from '../../model/plans/steps.js';
import type { Problem } from '../../model/problem.js';
import type { Plan } from '../../model/result.js';
import type { Line } from '../../sheets/sheet.js';
import type { LabelCells } from '../tables/write.js';

/** Turns an item's line for a period into one for each machine that makes it or sets it up. The first has the demand and the stock. */
export function machineLiner(
  { sequence = [], productionByMachine = [] }: Plan,
  machines: Line | undefined,
): (line: Line, item: number, period: number) => Line[] {
  const positionsIn = sequence.map((byPeriod) => byPeriod.map(positionsOf));
  return (line, item, period) => {
    const runs = positionsIn.flatMap((byPeriod, machine) => {
      const [positions = [], lot] = [byPeriod[period].get(item), productionByMachine[machine][item][period]];
      return lot > 0 || positions.length > 0 ? { lot, positions, named: machines ? [machines[machine]] : [] } : [];
    });
    if (runs.length === 0) return [[...line, ...(machines ? [undefined] : []), undefined]];
    return runs.map(({ lot, positions, named }, rank) => [
      ...line
        .map((cell, column) => (rank === 0 || column < 2 ? cell : undefined))
        .toSpliced(3, 2, lot, Number(positions.length > 0)),
      ...named,
      positions.length > 1 ? positions.join(' ') : positions[0],
    ]);
  };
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
