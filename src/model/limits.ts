/** Items × periods. */
export const MAX_CELLS = 4_000_000;

/** Above this a double no longer holds every whole number, so sums of costs lose their meaning. */
export const MAX_VALUE = 1e15;

export function sizeFault(itemCount: number, periodCount: number): string | undefined {
  if (itemCount * periodCount <= MAX_CELLS) return undefined;
  return `${itemCount} items × ${periodCount} periods is over the limit of ${MAX_CELLS} item-periods`;
}

/** Items × periods × resources. */
const MAX_RESOURCE_CELLS = 20_000_000;

const MAX_RESOURCES = 20_000;

export function resourceSizeFault(cellCount: number, resourceCount: number): string | undefined {
  if (resourceCount > MAX_RESOURCES)
    return `${resourceCount} is over the limit of ${MAX_RESOURCES} resources or machines`;
  if (cellCount * resourceCount <= MAX_RESOURCE_CELLS) return undefined;
  return `${resourceCount} resources × ${cellCount} item-periods is over the limit of ${MAX_RESOURCE_CELLS}`;
}

/** Items² × machines × periods, with changeovers. */
const MAX_CHANGEOVERS = 20_000_000;

export function changeoverSizeFault(itemCount: number, machineCount: number, periodCount: number): string | undefined {
  if (itemCount ** 2 * machineCount * periodCount <= MAX_CHANGEOVERS) return undefined;
  return `items² × machines × periods is ${itemCount}² × ${machineCount} × ${periodCount}, and the limit is ${MAX_CHANGEOVERS}`;
}
