import type { Task } from '../../../base/task.js';
import type { Decision, Fraction, Master } from '../bridge/master.js';
import {
  CHOICES_PER_OBSERVATION,
  EARLY_PREFERENCE,
  LOOKAHEAD,
  MOST_OBSERVATIONS,
  PROBE_PIVOTS,
} from '../core/tuning.js';
import { CUT_OFF, DOWN, UP } from '../kernel/constants.js';
import { Pseudocosts } from './pseudocosts.js';

export interface Branch {
  /** The side that is expected to raise the bound more. */
  readonly dearer: Decision;
  /** If a probe has cut that side off: the bound that it proved. */
  readonly dearerBound: number | undefined;
}

interface Candidate extends Fraction {
  downGain: number;
  upGain: number;
  score: number;
}

/** Reliability branching (Achterberg, Koch and Martin, 2005). */
export class Brancher {
  readonly pseudocosts: Pseudocosts;
  /** How much the last `tryChild` raised the objective. */
  private gain = NaN;
  /** By period: the weight of its fractions in a guess. */
  private preferences: Float64Array | undefined;

  constructor(private readonly master: Master) {
    const { fixings, periodCount, hasBatches, layout, problem } = master.model;
    const idsPerCell = layout.hasCarries ? 3 : hasBatches ? 2 : 1;
    this.pseudocosts = new Pseudocosts(idsPerCell * fixings.length + periodCount + problem.carryOver.passes.length);
  }

  /** The master must be solved, fractional, and saved as the checkpoint. It is left that way. */
  *choose(cutoff: number): Task<Branch> {
    const candidates = this.candidates();
    const leastGain = 1e-6 * (cutoff - this.master.objective);
    const reliable = Math.min(MOST_OBSERVATIONS, Math.ceil(this.pseudocosts.countChoice() / CHOICES_PER_OBSERVATION));
    let best: Candidate | undefined;
    for (let sinceBest = 0; sinceBest < LOOKAHEAD && candidates.length > 0; sinceBest++) {
      const candidate = takeBest(candidates);
      if (this.pseudocosts.observations(candidate.id) < reliable) {
        const first = dearerSide(candidate);
        for (let turn = 0; turn < 2; turn++) {
          const probe = toward(candidate, first ^ turn);
          const status = yield* this.tryChild(probe, cutoff, PROBE_PIVOTS);
          this.master.undo(probe);
          if (status === CUT_OFF) return { dearer: probe, dearerBound: this.master.provedBound };
          if (probe.side === UP) candidate.upGain = Math.max(this.gain, leastGain);
          else candidate.downGain = Math.max(this.gain, leastGain);
        }
        candidate.score = candidate.downGain * candidate.upGain;
      }
      if (!best || candidate.score > best.score) {
        best = candidate;
        sinceBest = -1;
      }
    }
    if (!best) throw new Error('there is no fraction to branch on');
    return { dearer: toward(best, dearerSide(best)), dearerBound: undefined };
  }

  /** The best fraction by pseudocosts alone, rounded to the nearer side. */
  guess(): Decision {
    const candidates = this.candidates();
    const { periodCount } = this.master.model;
    this.preferences ??= new Float64Array(periodCount).map((_, period) => EARLY_PREFERENCE ** period);
    for (const candidate of candidates) candidate.score *= this.preferences[candidate.id % periodCount];
    const fraction = takeBest(candidates);
    return toward(fraction, fraction.value % 1 < 0.5 ? DOWN : UP);
  }

  /** The dearer side of the best fraction before a period, by pseudocosts alone. There must be one. */
  guessBefore(end: number): Decision {
    const candidate = takeBest(this.candidates().filter(({ id }) => id % this.master.model.periodCount < end));
    return toward(candidate, dearerSide(candidate));
  }

  /** The first period in which the master's solution is not whole. */
  firstOpenPeriod(): number {
    const { periodCount } = this.master.model;
    const fractions = this.master.fractions();
    let first = periodCount - 1;
    for (let at = 0; at < fractions.length; at += 2) first = Math.min(first, (fractions[at] | 0) % periodCount);
    return first;
  }

  /** Imposes a decision, solves the child and learns from its bound. */
  *tryChild(decision: Decision, cutoff: number, pivotLimit: number = Infinity): Task<number> {
    const { master } = this;
    const parentObjective = master.objective;
    master.impose(decision);
    const status = yield* master.solve(cutoff, pivotLimit);
    this.gain = Math.max(0, (status === CUT_OFF ? cutoff : master.objective) - parentObjective);
    // A distant cutoff says nothing about the usual gain.
    if (status !== CUT_OFF || this.gain < 0.05 * cutoff) {
      const { id, value, side } = decision;
      this.pseudocosts.record(id, side, this.gain / Math.max(distance(value, side), 0.01));
    }
    return status;
  }

  private candidates(): Candidate[] {
    const candidates: Candidate[] = [];
    const fractions = this.master.fractions();
    for (let at = 0; at < fractions.length; at += 2) {
      const id = fractions[at] | 0;
      const value = fractions[at + 1];
      const downGain = distance(value, DOWN) * this.pseudocosts.estimate(id, DOWN);
      const upGain = distance(value, UP) * this.pseudocosts.estimate(id, UP);
      candidates.push({ id, value, downGain, upGain, score: downGain * upGain });
    }
    this.master.meter.work += 4 * candidates.length;
    return candidates;
  }
}

export function opposite(decision: Decision): Decision {
  return toward(decision, 1 - decision.side);
}

function toward({ id, value }: Fraction, side: number): Decision {
  return { id, value, side };
}

function distance(value: number, side: number): number {
  return side === UP ? Math.ceil(value) - value : value - Math.floor(value);
}

function dearerSide({ downGain, upGain }: Candidate): number {
  return upGain > downGain ? UP : DOWN;
}

/** Few candidates are ever looked at, so this is cheaper than sorting. */
function takeBest(candidates: Candidate[]): Candidate {
  let best = 0;
  for (let index = 1; index < candidates.length; index++) {
    if (candidates[index].score > candidates[best].score) best = index;
  }
  const taken = candidates[best];
  candidates[best] = candidates[candidates.length - 1];
  candidates.pop();
  return taken;
}
