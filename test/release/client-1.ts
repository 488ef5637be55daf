// A program written against release dde22f0, with the upgrade steps of CHANGELOG.md. It must compile and run.
import {
  InputError,
  type Instance,
  type Plan,
  type Progress,
  parseInstance,
  type Result,
  readInstance,
  type SolveOptions,
  solve,
} from 'lotsize';

interface Tagged extends Instance {
  readonly tag?: string;
}

const instance: Tagged = {
  name: 'client',
  nbItems: 2,
  items: ['a', 'b'],
  demand: [
    [10, 10, 10],
    [10, 0, 10],
  ],
  setupCost: [60, 45],
  holdingCost: [
    [1, 1, 1],
    [1.25, 1.25, 1.25],
  ],
  capacity: 44,
  setupTime: 2,
  backlogCost: Infinity,
  leadTime: [0, 0],
  bom: [
    [0, 0],
    [0, 0],
  ],
};

const seen: Progress[] = [];
const options: SolveOptions = {
  method: 'auto',
  timeLimit: Infinity,
  gap: 0,
  threads: 1,
  objective: 'total',
  signal: new AbortController().signal,
  onProgress: (progress) => seen.push(progress),
};

// A result that the program makes itself.
const NOTHING: Result = {
  instance: null,
  status: 'no-plan',
  stopReason: 'time-limit',
  method: 'mip',
  objective: null,
  totalCost: null,
  bound: null,
  gap: null,
  seconds: 0,
  objectiveIncludesProduction: false,
  costs: null,
  plan: null,
  items: [],
  periods: [],
  warnings: [],
  notes: [],
  statistics: { nodes: 0, pivots: 0, rootBound: null, bestPlanSeconds: null },
};

function lateUnits({ backlog = [], overtime = [] }: Plan): number {
  return [...backlog, ...overtime].flat().reduce((sum, amount) => sum + amount, 0);
}

function summary(result: Result): (number | string)[] {
  if (!result.plan) return [result.status];
  const { objective, costs, plan } = result;
  return [
    result.status,
    objective,
    costs.setup + costs.holding + (costs.backlog ?? 0),
    plan.production[0][0],
    lateUnits(plan),
  ];
}

export async function use(path: string): Promise<unknown[]> {
  const read: Instance = await readInstance(path, { map: {} });
  const parsed = parseInstance('d = [5 5]; S = 9; H = 1;', { name: 'x.dat', map: { Demand: 'd' } });
  const refusal = await solve({ ...instance, holdingCost: -1 }).catch((error: unknown) => error instanceof InputError);
  return [
    summary(await solve(instance, options)),
    summary(await solve(parsed, { formulation: 'facility-location' })),
    summary(NOTHING),
    read.remarks?.[0].text.slice(0, 16),
    refusal,
  ];
}
