import { Bytes, clear, copy, Integers, Reals } from '../../../../base/kernel/arrays';
import { Model } from '../model/model';
import { CutKind } from '../simplex/cut';
import { DualSimplex } from '../simplex/dual-simplex';
import { refactor, restart } from '../simplex/factor';
import { Master } from '../simplex/master';
import { addCut, dropSlackCuts } from '../simplex/rows';
import { MasterSolution } from '../simplex/solution';
import { OpenCarries } from '../tree/carries';
import { Crossings } from '../tree/crossings';
import { CutPool } from '../tree/cut-pool';
import { Decisions } from '../tree/decisions';
import { Fixer } from '../tree/fixing';
import { NodePacker } from '../tree/node';
import { Regions } from '../tree/region';

/** The parts of one tree's search. */
class Search {
  constructor(
    public readonly master: Master,
    public readonly simplex: DualSimplex,
    public readonly solution: MasterSolution,
    public readonly carries: OpenCarries,
    public readonly pool: CutPool,
    public readonly decisions: Decisions,
    public readonly fixer: Fixer,
    public readonly packer: NodePacker,
    public readonly regions: Regions,
    public readonly crossings: Crossings,
  ) {}
}

export function newSearch(model: Model, slotPrices: Reals, linkPrices: Reals, countRows: i32, cutRows: i32): Search {
  const master = new Master(model, slotPrices, countRows + cutRows);
  const solution = new MasterSolution(master);
  const pool = new CutPool(master, linkPrices, cutRows);
  const carries = new OpenCarries(master, solution);
  const decisions = new Decisions(master, solution, carries, pool);
  const fixer = new Fixer(master, solution);
  return new Search(
    master,
    new DualSimplex(master),
    solution,
    carries,
    pool,
    decisions,
    fixer,
    new NodePacker(master, pool),
    new Regions(master, pool),
    new Crossings(master, solution),
  );
}

export function takeWork(search: Search): f64 {
  return search.master.tally.takeWork();
}

export function takePivots(search: Search): i32 {
  return search.master.tally.takePivots();
}

// The simplex

export function startFrom(search: Search, duals: Reals): bool {
  const basis = search.master.basis;
  const model = search.master.model;
  copy(basis.dual, 0, duals, 0, model.slotCount);
  basis.size = model.slotCount;
  for (let link = 0; link < model.links.count; link++) {
    if (!(duals[model.slotCount + link] > 0)) continue;
    basis.dual[basis.size] = duals[model.slotCount + link];
    basis.setCut(basis.size++, search.pool.cutOf(CutKind.Link, link));
  }
  return restart(search.master);
}

export function dualsOf(search: Search): Reals {
  const basis = search.master.basis;
  const model = search.master.model;
  const duals = search.master.entries;
  copy(duals, 0, basis.dual, 0, model.slotCount);
  clear(duals, model.slotCount, model.links.count);
  for (let row = model.slotCount; row < basis.size; row++) {
    if (basis.cuts[row].kind === CutKind.Link) duals[model.slotCount + basis.cuts[row].number] = basis.dual[row];
  }
  return duals;
}

export function startSimplex(search: Search, cutoff: f64, pivotLimit: f64): i32 {
  return search.simplex.start(cutoff, pivotLimit);
}

export function resumeSimplex(search: Search): i32 {
  return search.simplex.resume();
}

export function objectiveOf(search: Search): f64 {
  return search.master.basis.objective;
}

export function provedBound(search: Search): f64 {
  return search.simplex.provedBound;
}

export function exactBound(search: Search): f64 {
  return search.master.exactBound();
}

export function isFresh(search: Search): bool {
  return search.master.basis.pivotsSinceRefactor === 0;
}

export function refresh(search: Search, keepsColumns: bool): bool {
  search.simplex.needsExactness = true;
  return (keepsColumns && refactor(search.master)) || restart(search.master);
}

// The solution

export function readSolution(search: Search, dropsLinks: bool): bool {
  dropSlackCuts(search.master, dropsLinks);
  search.solution.update();
  search.carries.update();
  return search.solution.openCount === 0 && search.carries.isEmpty;
}

export function valuesOf(search: Search): Reals {
  return search.solution.values;
}

export function setupAt(search: Search, cell: i32): f64 {
  return search.solution.setupAt(cell);
}

export function lotsOf(search: Search): Reals {
  return search.solution.planLots();
}

export function fixingsOf(search: Search): Bytes {
  return search.master.model.fixings;
}

export function fixByMargins(search: Search, cutoff: f64): f64 {
  return search.fixer.fixByMargins(cutoff);
}

export function keepSetupsBefore(search: Search, end: i32): void {
  search.fixer.keepSetupsBefore(end);
}

export function excludedBound(search: Search): f64 {
  return search.fixer.excludedBound;
}

// Cuts

export function addBrokenLinks(search: Search): bool {
  return search.pool.addBrokenLinks(search.solution.values);
}

export function recallCuts(search: Search): bool {
  return search.pool.recallOptional(search.solution.values);
}

export function roomForCuts(search: Search): i32 {
  return search.pool.room;
}

export function keepCut(search: Search, variables: Integers, coefficients: Reals, limit: f64, getsRow: bool): void {
  const cut = search.pool.keepOptional(variables, coefficients, limit);
  if (getsRow) addCut(search.master, cut);
}

// Branching

export function listFractions(search: Search): i32 {
  return search.decisions.listFractions();
}

export function fractionsOf(search: Search): Reals {
  return search.decisions.fractions;
}

export function saveCheckpoint(search: Search): void {
  search.master.saveCheckpoint();
}

export function impose(search: Search, id: i32, value: f64, side: i32): void {
  search.decisions.impose(id, value, side);
}

export function undo(search: Search, id: i32): void {
  search.decisions.undo(id);
}

export function nodeBuffer(search: Search, length: i32): Bytes {
  return search.packer.reserve(length);
}

export function saveNode(search: Search): i32 {
  return search.packer.save();
}

export function loadNode(search: Search): bool {
  return search.packer.load();
}

// Stretches

export function describeRegion(search: Search): i32 {
  return search.regions.describe();
}

export function regionDuals(search: Search): Reals {
  return search.regions.duals;
}

export function regionCounts(search: Search): Reals {
  return search.regions.counts;
}

export function enterRegion(search: Search, length: i32): bool {
  return search.regions.enter(length);
}

export function tallyCrossings(search: Search, weight: f64): void {
  search.crossings.tally(weight);
}

export function crossingsOf(search: Search): Reals {
  return search.crossings.totals;
}
