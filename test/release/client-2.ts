// A program that follows the manual of release 4b700fe. It must compile and run against every later one.
import { type Check, check, type Instance, type Result, readInstance, save, solve } from 'lotsize';

export async function use(instancePath: string, planPath: string): Promise<unknown[]> {
  const instance: Instance = await readInstance([instancePath], { set: { SetupTime: 5 } });
  const first: Result = await solve(instance, { gap: 0, threads: 1, seed: 2 });
  await save(planPath, instance, first);
  await save(planPath, instance, first);
  const verdict: Check = await check(instance, planPath, { objective: 'total' });
  const again = await solve(instance, { from: first, freeze: 2, gap: 0 });
  return [
    instance.remarks?.map(({ kind }) => kind)[0],
    [again.objective, again.changes, again.items, again.periods, again.machines, again.warnings],
    [verdict.feasible, verdict.totalCost],
    [first.plan?.sequence?.length, first.plan?.productionByMachine?.[0].length, typeof again.statistics.nodes],
  ];
}
