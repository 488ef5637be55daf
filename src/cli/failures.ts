import { CommanderError } from 'commander';
import { InputError, messageOf } from '../base/errors.js';
import { fileError } from '../base/files/file-errors.js';
import { printable } from '../base/text/printable.js';
import { OpenQuestions, type Question, shellWords } from '../formats/tables/reading/questions.js';
import { EXIT, raiseExitCode } from './exit-codes.js';

let isOutputLost = false;

/** Prints an error, never with a stack trace, and sets the exit code for it. */
export function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) raiseExitCode(error.exitCode === 0 ? 0 : EXIT.badInput);
  else if (error instanceof InputError)
    report(
      `error: ${error.message}${error instanceof OpenQuestions ? `\n${commandToPaste(error.questions)}`.trimEnd() : ''}`,
      EXIT.badInput,
    );
  else report(`internal failure: ${printable(messageOf(error))}`, EXIT.internal);
}

/** This run's command with the likeliest answer to each question; empty if there is none. */
export function commandToPaste(questions: readonly Question[]): string {
  const answers = questions.flatMap(({ answer }) => answer);
  if (answers.length === 0) return '';
  return `\nCheck each of these answers, and then run:\n  lotsize ${shellWords(...process.argv.slice(2), ...answers)}\n`;
}

/** A command goes on when its output fails, since it may have files to write. */
export function watchOutput(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early, which is no failure.
    if (!isOutputLost && error.code !== 'EPIPE') {
      report(`error: ${fileError('standard output', 'write', error).message}`, EXIT.internal);
    }
    isOutputLost = true;
  });
  // There is nowhere left to report this.
  process.stderr.on('error', () => {});
}

/** Whether standard output has failed or been closed. */
export function outputIsLost(): boolean {
  return isOutputLost;
}

function report(text: string, exitCode: number): void {
  process.stderr.write(`${text}\n`);
  raiseExitCode(exitCode);
}
