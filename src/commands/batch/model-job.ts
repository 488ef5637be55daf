import { existsSync } from 'node:fs';
import { printable } from '../../base/text/printable.js';
import { checkResultOutput, setAsideNote } from '../../report/save-result.js';
import { runFiles } from '../models/run.js';
import { saveSolution } from '../models/solution-files.js';
import type { Job, JobOutcome } from './job.js';

/** What a script prints is dropped, since several run at once. The line is that of its last solve. */
export async function runModelJob(
  job: Job,
  { files, options }: NonNullable<Job['model']>,
  signal: AbortSignal,
): Promise<JobOutcome> {
  const { path, name: instance, planPath, force } = job;
  const { threads, timeLimit, seed } = job.settings;
  const run = await runFiles(
    [...files, path],
    { ...options, threads, timeLimit, signal },
    { needsValues: planPath !== undefined },
  );
  const result = { ...run.result, instance };
  const { values, status, notes, warnings, ...figures } = result;
  const messages = [...notes.filter((note) => !note.startsWith('recognised')), ...warnings];
  if (planPath && (values || (existsSync(planPath) && !signal.aborted))) {
    checkResultOutput(planPath, { force });
    const oldPath = saveSolution(planPath, result);
    if (oldPath) messages.push(setAsideNote(planPath, oldPath));
  }
  return {
    record: { ...figures, status: status === 'no-solution' ? 'no-plan' : status, seed, totalCost: null, costs: null },
    messages: messages.map((message) => printable(`${path}: ${message}`)),
  };
}
