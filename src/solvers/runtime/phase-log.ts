import { roundAt } from '../../base/rounding.js';
import type { PhaseRecord, Progress } from '../../model/result.js';

/** Records what each phase of a search takes and gains. */
export class PhaseLog {
  readonly records: PhaseRecord[] = [];

  /** `standing` gives the best plan and the best bound so far, in terms of OBJ. */
  constructor(private readonly standing: () => Pick<Progress, 'objective' | 'bound'>) {}

  /** Work that records phases of its own gets no record. */
  async record<Outcome>(name: string, work: () => Promise<Outcome>): Promise<Outcome> {
    const [before, count, startedAt] = [this.standing(), this.records.length, performance.now()];
    const gain = (lower: number | null, higher: number | null): number | null =>
      lower === null || higher === null ? null : Math.max(0, roundAt(higher - lower, higher, 12));
    return work().finally(() => {
      if (this.records.length > count) return;
      const { objective, bound } = this.standing();
      const seconds = Math.round(1000 * (performance.now() - startedAt)) / 1e6;
      this.records.push({
        name,
        seconds,
        objective,
        bound,
        planGain: gain(objective, before.objective),
        boundGain: gain(before.bound, bound),
      });
    });
  }
}

export function logged<Outcome>(
  log: PhaseLog | undefined,
  name: string,
  work: () => Promise<Outcome>,
): Promise<Outcome> {
  return log ? log.record(name, work) : work();
}
