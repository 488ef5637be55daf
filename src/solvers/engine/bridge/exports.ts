/** Where an object or an array is in the kernel's memory. */
export type Address = number;
/** WebAssembly has no booleans: it returns 0 or 1. */
type Flag = 0 | 1;

/** The functions of `kernel/exports`. The classes beside this file say what each is for. */
export interface KernelExports {
  __pin(object: Address): Address;
  __unpin(object: Address): void;
  __collect(): void;

  newReals(length: number): Address;
  newIntegers(length: number): Address;
  newBytes(length: number): Address;
  newItems(...tables: Address[]): Address;
  newLoads(...tables: Address[]): Address;
  newLinks(...tables: Address[]): Address;
  newLimits(suitsLevels: boolean, ...tables: Address[]): Address;
  newCarryOver(lag: number, ...tables: Address[]): Address;
  newBorders(end: number, ...tables: Address[]): Address;
  newModel(
    itemCount: number,
    periodCount: number,
    slotCount: number,
    hasBacklog: boolean,
    isPlain: boolean,
    fixedCost: number,
    ...parts: Address[]
  ): Address;

  newPricing(model: Address, usesHull: boolean): Address;
  takePricingWork(pricing: Address): number;
  pricingDuals(pricing: Address): Address;
  pricingLots(pricing: Address): Address;
  pricingValues(pricing: Address): Address;
  pricingExcess(pricing: Address): Address;
  pricingBound(pricing: Address): number;
  sweepFrom(pricing: Address, firstItem: number): number;
  planItem(pricing: Address, item: number): number;
  limitCell(pricing: Address, cell: number, maxLot: number, minStock: number, maxStock: number): void;
  marginOf(pricing: Address, item: number, period: number, isOpened: boolean): number;

  newSearch(model: Address, slotPrices: Address, linkPrices: Address, countRows: number, cutRows: number): Address;
  takeWork(search: Address): number;
  takePivots(search: Address): number;
  startFrom(search: Address, duals: Address): Flag;
  dualsOf(search: Address): Address;
  startSimplex(search: Address, cutoff: number, pivotLimit: number): number;
  resumeSimplex(search: Address): number;
  objectiveOf(search: Address): number;
  provedBound(search: Address): number;
  exactBound(search: Address): number;
  isFresh(search: Address): Flag;
  refresh(search: Address, keepsColumns: boolean): Flag;
  readSolution(search: Address, dropsLinks: boolean): Flag;
  valuesOf(search: Address): Address;
  setupAt(search: Address, cell: number): number;
  lotsOf(search: Address): Address;
  fixingsOf(search: Address): Address;
  fixByMargins(search: Address, cutoff: number): number;
  keepSetupsBefore(search: Address, end: number): void;
  excludedBound(search: Address): number;
  addBrokenLinks(search: Address): Flag;
  recallCuts(search: Address): Flag;
  roomForCuts(search: Address): number;
  keepCut(search: Address, variables: Address, coefficients: Address, limit: number, getsRow: boolean): void;
  listFractions(search: Address): number;
  fractionsOf(search: Address): Address;
  saveCheckpoint(search: Address): void;
  impose(search: Address, id: number, value: number, side: number): void;
  undo(search: Address, id: number): void;
  nodeBuffer(search: Address, length: number): Address;
  saveNode(search: Address): number;
  loadNode(search: Address): Flag;
  describeRegion(search: Address): number;
  regionDuals(search: Address): Address;
  regionCounts(search: Address): Address;
  enterRegion(search: Address, length: number): Flag;
  tallyCrossings(search: Address, weight: number): void;
  crossingsOf(search: Address): Address;
}
