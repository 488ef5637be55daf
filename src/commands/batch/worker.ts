import { existsSync } from 'node:fs';
import { cautionLines } from '../../base/remarks.js';
import { printable } from '../../base/text/printable.js';
import { makeEndingSafe } from '../../base/threads/workers.js';
import { readProblem } from '../../formats/read-instance.js';
import { withName } from '../../model/problem.js';
import { type Solved, saveResult, setAsideNote } from '../../report/save-result.js';
import { repairNote } from '../../report/wording/repair-note.js';
import { solveSince } from '../../solvers/solve.js';
import { failureOf, type Job, type JobOutcome } from './job.js';

makeEndingSafe();

const POLL_MS = 20;

export default async function runJob(job: Job): Promise<JobOutcome> {
  const startedAt = performance.now();
  const stop = new AbortController();
  const poll = setInterval(() => Atomics.load(job.interrupted, 0) && stop.abort(), POLL_MS);
  try {
    if (job.model) return await (await import('./model-job.js')).runModelJob(job, job.model, stop.signal);
    const problem = await readProblem([job.path], job.readOptions);
    const result = await solveSince(startedAt, withName(problem, job.name), { ...job.settings, signal: stop.signal });
    const saving = await savePlan(job, { problem, result });
    const { plan, items, periods, operations, ...summary } = result;
    const remarks = cautionLines(problem.instance.remarks);
    const failures = result.error === undefined ? [] : [`internal failure: ${result.error}`];
    return {
      record: { ...summary, instance: job.name },
      fault: result.error === undefined ? undefined : 'internal',
      messages: [...remarks, ...repairNote(result), ...saving, ...failures].map((note) =>
        printable(`${job.path}: ${note}`),
      ),
    };
  } catch (error) {
    return failureOf(job, error);
  } finally {
    clearInterval(poll);
  }
}

/** A result with no plan is saved only so that an earlier plan does not pass for today's. Returns what the user must hear. */
async function savePlan({ planPath, force }: Job, solved: Solved): Promise<string[]> {
  const { plan, stopReason } = solved.result;
  if (!planPath || !(plan || (existsSync(planPath) && stopReason !== 'interrupted'))) return [];
  const oldPath = await saveResult(planPath, solved, force);
  return oldPath ? [setAsideNote(planPath, oldPath)] : [];
}
