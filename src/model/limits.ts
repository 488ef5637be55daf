/** Items × periods. */
export const MAX_CELLS = 4_000_000;

/** Above this a double no longer holds every whole number, so sums of costs lose their meaning. */
export const MAX_VALUE = 1e15;

export function sizeFault(itemCount: number, periodCount: number): string | undefined {
  if (itemCount * periodCount <= MAX_CELLS) return undefined;
  return `${itemCount} items × ${periodCount} periods is over the limit of ${MAX_CELLS} item-periods`;
}

const [MAX_RESOURCES, MAX_OPERATIONS] = [20_000, 1_000_000];
/** Of any one table by period: that of the slots, of the runs, or of the uses of resources. */
const MAX_PLACES = 50_000_000;

export function resourceSizeFault(resourceCount: number, periodCount: number): string | undefined {
  if (resourceCount > MAX_RESOURCES)
    return `${resourceCount} is over the limit of ${MAX_RESOURCES} resources or machines`;
  return placeFault(resourceCount, 'resources', periodCount);
}

/** Items × resources × periods. Time tables have a value for each pair, unlike operations. */
export const MAX_TABLED_TIMES = 20_000_000;

export function timeTableSizeFault(itemCount: number, resourceCount: number, periodCount: number): string | undefined {
  if (itemCount * resourceCount * periodCount <= MAX_TABLED_TIMES) return undefined;
  return `${itemCount} items × ${resourceCount} resources × ${periodCount} periods is over the limit of ${MAX_TABLED_TIMES} for time tables; give Operations`;
}

export function operationSizeFault(operationCount: number, periodCount: number): string | undefined {
  if (operationCount > MAX_OPERATIONS) return `${operationCount} is over the limit of ${MAX_OPERATIONS} operations`;
  return placeFault(operationCount, 'operations', periodCount);
}

export function useSizeFault(useCount: number, periodCount: number): string | undefined {
  return placeFault(useCount, 'uses of resources', periodCount);
}

function placeFault(count: number, what: string, periodCount: number): string | undefined {
  return count * periodCount > MAX_PLACES
    ? `${count} ${what} × ${periodCount} periods is over the limit of ${MAX_PLACES}`
    : undefined;
}

/** Items² × machines × periods, with changeovers. */
const MAX_CHANGEOVERS = 20_000_000;

export function changeoverSizeFault(itemCount: number, machineCount: number, periodCount: number): string | undefined {
  if (itemCount ** 2 * machineCount * periodCount <= MAX_CHANGEOVERS) return undefined;
  return `items² × machines × periods is ${itemCount}² × ${machineCount} × ${periodCount}, and the limit is ${MAX_CHANGEOVERS}`;
}

/** Of a simulation. */
export const [DEFAULT_RUNS, MAX_RUNS] = [1000, 1_000_000];
