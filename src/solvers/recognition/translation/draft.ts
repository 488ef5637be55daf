import { NO_CARRY_OVER } from '../../engine/core/carry-over.js';
import { type CoreProblem, coreOf, NO_TABLE } from '../../engine/core/core-problem.js';
import { noLinks } from '../../engine/core/links.js';
import {
  backlogVariable,
  cellOfVariable,
  isSetupVariable,
  isStockVariable,
  setupVariable,
  stockVariable,
  vectorLayout,
} from '../../engine/core/variables.js';
import { Affine, withoutResidue } from '../algebra/affine.js';
import type { Structure } from '../structure/structure.js';
import type { Grid, Lot } from './grid.js';

/** A problem for the engine while it is being written, and the model's variables in its terms. */
export class Draft {
  readonly problem: CoreProblem;
  /** By stock or backlog of the model: its value in the engine's variables. */
  readonly stocks = new Map<number, Affine>();
  /** Each is at most 0. */
  readonly limits: Affine[] = [];
  /** For the limits that are soft: what each unit over 0 costs. */
  readonly prices = new Map<Affine, number>();
  /** The model's objective less the problem's cost. */
  offset: number;

  constructor(
    readonly structure: Structure,
    readonly grid: Grid,
    resourceCount: number,
    hasSoftLimits: boolean,
  ) {
    const { itemCount, periodCount } = grid;
    const cells = (value: number): Float64Array => new Float64Array(itemCount * periodCount).fill(value);
    const slots = (): Float64Array => new Float64Array(resourceCount * periodCount).fill(Infinity);
    const times = (): Float64Array => new Float64Array(resourceCount * itemCount * periodCount);
    const hasBacklog = structure.items.some(({ chain }) => chain.some(({ backlog }) => backlog));
    const all = Array.from({ length: itemCount }, (_, item) => item);
    this.offset = structure.model.offset;
    this.problem = coreOf({
      ...{ itemCount, periodCount, resourceCount, layout: vectorLayout(periodCount, hasBacklog) },
      laneCount: 1,
      carryOver: NO_CARRY_OVER,
      ...{
        demand: cells(0),
        setupCost: cells(0),
        holdingCost: cells(0),
        unitCost: cells(0),
        backlogCost: cells(Infinity),
      },
      ...{ minLot: cells(0), maxLot: cells(0), minStock: cells(-Infinity), maxStock: cells(Infinity) },
      ...{ softStock: hasSoftLimits ? cells(0) : NO_TABLE, softPrice: hasSoftLimits ? cells(0) : NO_TABLE },
      ...{
        batchSize: new Float64Array(itemCount),
        decay: new Float64Array(itemCount),
        surplus: new Float64Array(itemCount),
      },
      ...{ unitTime: times(), setupTime: times(), capacity: slots(), overtimeCost: slots() },
      ...{ links: noLinks(itemCount), impliedLinks: noLinks(itemCount), order: all, fixedCost: 0 },
    });
  }

  /** An item's stock less its backlog. The item's demand and backlog must be known. */
  netStock(item: number, period: number): Affine {
    const { layout, periodCount, backlogCost } = this.problem;
    const net = Affine.of(stockVariable(item, period, layout));
    return backlogCost[item * periodCount + period] < Infinity
      ? net.addTerm(backlogVariable(item, period, layout), -1)
      : net;
  }

  valueOf(variable: number): Affine {
    const { grid } = this;
    const setup = grid.setups.get(variable);
    if (setup) return Affine.of(setupVariable(setup.item, setup.period, this.problem.layout));
    return this.stocks.get(variable) ?? this.valueOfLot(grid.lotOf(variable));
  }

  /** Puts the cost of a value on the engine's variables. */
  charge({ constant, terms }: Affine, price: number): void {
    const { layout, holdingCost, setupCost, backlogCost } = this.problem;
    this.offset += price * constant;
    for (const [variable, coefficient] of terms) {
      const costs = isStockVariable(variable, layout)
        ? holdingCost
        : isSetupVariable(variable, layout)
          ? setupCost
          : backlogCost;
      const cell = cellOfVariable(variable, layout);
      costs[cell] = withoutResidue(costs[cell], price * coefficient);
    }
  }

  /** The change in stock since the item's last lot, plus the demand in between. So in a sum of lots all but two stocks cancel. */
  private valueOfLot({ item, period, units, base }: Lot): Affine {
    const { periodCount, demand, maxLot } = this.problem;
    const first = item * periodCount;
    const value = this.netStock(item, period);
    let earlier = period;
    do value.constant += demand[first + earlier--];
    while (earlier >= 0 && maxLot[first + earlier] === 0);
    if (earlier >= 0) value.add(this.netStock(item, earlier), -1);
    return new Affine(base).add(value, 1 / units);
  }
}
