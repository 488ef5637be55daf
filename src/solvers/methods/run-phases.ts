// Goes through the phases of `strategy.ts`.

import { hasOnly } from '../../model/problem.js';
import { TooManyPieces } from '../engine/bridge/too-many-pieces.js';
import { EngineSearch } from '../engine/engine.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { logged } from '../runtime/phase-log.js';
import { SideTracker } from '../runtime/tracker.js';
import { hasTimeForEngine } from './engine-context.js';
import { PlantSearch, type Search } from './search.js';
import { PHASES, type Phase, type PhaseOn, type Subject } from './strategy.js';

const BY_HEURISTICS: MethodOutcome = { method: 'heuristics', unproved: 'finished' };

/** Runs the phases that apply: all of them, or those of one method. */
export async function runPhases(search: Search, method?: Phase['method']): Promise<MethodOutcome> {
  const { board, clock, plant, log } = search;
  let outcome: MethodOutcome = method ? { method, unproved: 'finished' } : BY_HEURISTICS;
  for (const phase of PHASES as readonly PhaseOn<Subject>[]) {
    if (board.settled || clock.stopReason) break;
    if ((method && phase.method !== method) || (plant && phase.supports && !hasOnly(plant.problem, phase.supports)))
      continue;
    const subject = search[phase.on];
    if (subject instanceof EngineSearch && subject.isOver) await subject.close();
    else if (subject && phase.when(subject, search)) {
      const cost = board.cost;
      await logged(log, phase.name, () => phase.run(subject, search)).catch((error: unknown) => {
        // The later phases go on where the engine's recursions have too many pieces.
        if (!TooManyPieces.is(error) || !plant?.fitsHighs) throw error;
        return plant.close();
      });
      outcome = phase.outcome?.(subject, board.cost < cost || board.settled) ?? outcome;
    }
  }
  return outcome;
}

export async function runAuto(run: Run): Promise<MethodOutcome> {
  const { tracker } = run;
  const own = new SideTracker(tracker, 'plans and bounds');
  own.catchUp();
  const search = new PlantSearch(
    { ...run, whole: run.whole ?? run, tracker: own, clock: run.clock.stage(1, () => tracker.settled && !own.settled) },
    tracker,
  );
  return runPhases(search).finally(() => search.close());
}

/** The phases of one method. */
export async function runPartOfAuto(run: Run, method: NonNullable<Phase['method']>): Promise<MethodOutcome> {
  const isEngine = method === 'branch-and-price';
  if (isEngine && !hasTimeForEngine(run.tracker.problem, run.clock)) return { method, unproved: 'time-limit' };
  const search = new PlantSearch(run, run.tracker, method);
  return { ...(await runPhases(search, method).finally(() => search.close())), method };
}
