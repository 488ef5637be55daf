import type { EngineModel } from '../core/model.js';
import { setupVariable, stockVariable } from '../core/variables.js';
import { CLOSED, FREE, INTEGRALITY_TOLERANCE, OPEN } from '../kernel/constants.js';
import type { Cut } from './cut.js';

/** A right side this close below a whole number gives a weak cut with huge coefficients. */
const MIN_FRACTION = 0.03;

/** A stock, written as `surplus + Σ demand(u) · (1 − setups from the next period to u)` for `u` up to `last`. */
interface Substitution {
  readonly item: number;
  readonly period: number;
  readonly last: number;
  readonly weight: number;
}

export interface Rounding {
  readonly divisor: number;
  /** The violation, over the length of the cut's fractional part. */
  readonly efficacy: number;
}

/**
 * The capacity of a run of periods as a knapsack over the setups, and its mixed-integer rounding.
 *
 * The time used is linear in setups and stocks. Each stock is replaced through the (l, S) inequality that the master's
 * solution meets most tightly, which leaves a surplus that is never negative and nearly always zero. The surplus of the
 * stock that enters the run is the knapsack's continuous part: only that stock can relieve the periods.
 */
export class Knapsack {
  private readonly setupWeight: Float64Array;
  /** By item: the periods in which `setupWeight` may be nonzero. */
  private readonly spanEnd: Int32Array;
  private start = 0;
  private resource = 0;
  private readonly relief: Substitution[] = [];
  private reliefValue = 0;
  /** With setups above one half complemented. */
  private limit = 0;
  private readonly fractionalWeights: number[] = [];
  private readonly fractionalValues: number[] = [];
  private surplus = 0;

  constructor(
    private readonly model: EngineModel,
    private readonly fixings: Uint8Array,
    private readonly values: Float64Array,
    /** How far the values of setups may be off. It decides which cuts are found, and not whether they hold. */
    private readonly tolerance: number,
  ) {
    this.setupWeight = new Float64Array(fixings.length);
    this.spanEnd = new Int32Array(model.itemCount);
  }

  /** Sums a resource's periods from `start` to `end`, both included. */
  build(resource: number, start: number, end: number): void {
    const { model } = this;
    const slots = resource * model.periodCount;
    this.resource = resource;
    this.start = start;
    this.relief.length = 0;
    this.fractionalWeights.length = 0;
    this.fractionalValues.length = 0;
    this.reliefValue = 0;
    this.limit = 0;
    for (let slot = slots + start; slot <= slots + end; slot++)
      this.limit += model.capacity[slot] * model.timePerLoad[slot];
    for (let item = 0; item < model.itemCount; item++) {
      this.spanEnd[item] = 0;
      if (model.resourcesOf[item].includes(resource)) this.addItem(item, start, end);
    }
  }

  private addItem(item: number, start: number, end: number): void {
    const { setupWeight, values, fixings } = this;
    const { periodCount, demand, unitTime, setupTime, layout } = this.model.problem;
    const first = item * periodCount;
    const places = this.resource * demand.length + first;
    for (let period = start; period <= end; period++) {
      setupWeight[first + period] = setupTime[places + period];
      this.limit -= unitTime[places + period] * demand[first + period];
    }
    this.spanEnd[item] = end + 1;
    let last = end;
    for (let period = Math.min(end, periodCount - 2); period >= Math.max(0, start - 1); period--) {
      const weight =
        (period >= start ? unitTime[places + period] : 0) - (period < end ? unitTime[places + period + 1] : 0);
      if (weight === 0) continue;
      const reach = this.tightestReach(item, period, weight < 0 ? last : period);
      this.substitute(item, period, reach, weight);
      if (weight > 0) last = reach;
    }
    for (let period = start; period < this.spanEnd[item]; period++) {
      const weight = setupWeight[first + period];
      const setup =
        fixings[first + period] === FREE
          ? values[setupVariable(item, period, layout)]
          : fixings[first + period] === OPEN
            ? 1
            : 0;
      if (setup > 0.5) this.limit -= weight;
      if (weight !== 0 && Math.abs(setup - 0.5) < 0.5 - INTEGRALITY_TOLERANCE) {
        this.fractionalWeights.push(setup > 0.5 ? -weight : weight);
        this.fractionalValues.push(setup > 0.5 ? 1 - setup : setup);
      }
    }
  }

  /** The last period of the tightest (l, S) inequality for a stock; among equals, the nearest to `preferred`. */
  private tightestReach(item: number, period: number, preferred: number): number {
    const { values } = this;
    const { periodCount, demand, layout } = this.model.problem;
    const first = item * periodCount;
    let surplus = values[stockVariable(item, period, layout)];
    let setups = 0;
    let last = period;
    for (; last + 1 < periodCount; last++) {
      setups += values[setupVariable(item, last + 1, layout)];
      if (setups > 1 + this.tolerance || (setups > 1 - this.tolerance && last >= preferred)) break;
      surplus -= demand[first + last + 1] * (1 - setups);
    }
    this.surplus = Math.max(0, surplus);
    return last;
  }

  private substitute(item: number, period: number, last: number, weight: number): void {
    const { setupWeight, spanEnd } = this;
    const { periodCount, demand } = this.model.problem;
    const first = item * periodCount;
    for (; spanEnd[item] <= last; spanEnd[item]++) setupWeight[first + spanEnd[item]] = 0;
    let covered = 0;
    for (let later = last; later > period; later--) {
      covered += demand[first + later];
      setupWeight[first + later] -= weight * covered;
    }
    this.limit -= weight * covered;
    if (weight < 0) {
      this.relief.push({ item, period, last, weight });
      this.reliefValue -= weight * this.surplus;
    }
  }

  /** The divisor that gives the most violated cut, if any does. */
  bestRounding(): Rounding | undefined {
    let divisor = 0;
    let efficacy = 1e-3;
    for (const weight of this.fractionalWeights) {
      for (const candidate of [Math.abs(weight), Math.abs(weight) / 2]) {
        const candidateEfficacy = this.efficacy(candidate);
        if (candidateEfficacy > efficacy + 1e-9) {
          efficacy = candidateEfficacy;
          divisor = candidate;
        }
      }
    }
    return divisor > 0 ? { divisor, efficacy } : undefined;
  }

  private efficacy(divisor: number): number {
    const { fractionalWeights, fractionalValues } = this;
    const scaledLimit = this.limit / divisor;
    const fraction = scaledLimit - Math.floor(scaledLimit);
    if (!(fraction > 1e-3 && fraction < 1 - MIN_FRACTION && Math.abs(scaledLimit) < 1e5)) return 0;
    let violation = -Math.floor(scaledLimit) - this.reliefValue / (divisor * (1 - fraction));
    for (let index = 0; index < fractionalWeights.length; index++) {
      violation += rounded(fractionalWeights[index] / divisor, fraction) * fractionalValues[index];
    }
    return violation * (1 - fraction) * divisor;
  }

  toCut(divisor: number): Cut {
    const { setupWeight, values, fixings, relief } = this;
    const { itemCount, periodCount, demand, layout } = this.model.problem;
    const scaledLimit = this.limit / divisor;
    const fraction = scaledLimit - Math.floor(scaledLimit);
    const variables: number[] = [];
    const coefficients: number[] = [];
    let limit = Math.floor(scaledLimit);
    for (let item = 0, next = 0; item < itemCount; item++) {
      const first = item * periodCount;
      const setups = setupVariable(item, 0, layout);
      for (let period = this.start; period < this.spanEnd[item]; period++) {
        const cell = first + period;
        if (fixings[cell] !== FREE) setupWeight[cell] = 0;
        else if (values[setups + period] > 0.5) {
          setupWeight[cell] = -rounded(-setupWeight[cell] / divisor, fraction);
          limit += setupWeight[cell];
        } else setupWeight[cell] = rounded(setupWeight[cell] / divisor, fraction);
      }
      for (; next < relief.length && relief[next].item === item; next++) {
        const { period, last, weight } = relief[next];
        const coefficient = weight / (divisor * (1 - fraction));
        variables.push(stockVariable(item, period, layout));
        coefficients.push(coefficient);
        let covered = 0;
        for (let later = last; later > period; later--) {
          covered += demand[first + later];
          setupWeight[first + later] += coefficient * covered;
        }
        limit += coefficient * covered;
      }
      for (let period = this.start; period < this.spanEnd[item]; period++) {
        const cell = first + period;
        if (fixings[cell] === OPEN) limit -= setupWeight[cell];
        else if (fixings[cell] !== CLOSED && Math.abs(setupWeight[cell]) > 1e-12) {
          variables.push(setups + period);
          coefficients.push(setupWeight[cell]);
        }
      }
    }
    const scale = ((1 - fraction) * divisor) / this.model.timePerLoad[this.resource * periodCount + this.start];
    return {
      variables: Int32Array.from(variables),
      coefficients: Float64Array.from(coefficients, (value) => value * scale),
      limit: limit * scale,
    };
  }
}

/** The mixed-integer rounding function (Nemhauser and Wolsey, 1990), for a right side with this fractional part. */
function rounded(weight: number, fraction: number): number {
  const whole = Math.floor(weight);
  return whole + Math.max(0, weight - whole - fraction) / (1 - fraction);
}
