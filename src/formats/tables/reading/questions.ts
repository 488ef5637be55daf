// What is not understood stops the run. All open questions are asked at once.

import { InputError } from '../../../base/errors.js';
import { printable } from '../../../base/text/printable.js';

export interface Question {
  /** The place and the cause, and then a line for each way to answer. */
  readonly text: string;
  /** The arguments of the likeliest answer. It is empty if only the user can know. */
  readonly answer: readonly string[];
}

const MOST_SHOWN = 60;

export class OpenQuestions extends InputError {
  constructor(readonly questions: readonly Question[]) {
    super(questions.length === 1 ? questions[0].text : `the tables leave open questions\n${numbered(questions)}`);
  }
}

/** From the error that names its place. */
export function questionOf({ message }: InputError, ...answer: string[]): Question {
  return { text: message, answer };
}

export function numbered(questions: readonly Question[]): string {
  const lines = questions
    .slice(0, MOST_SHOWN)
    .map(({ text }, rank) => `${rank + 1}. ${text.replaceAll('\n', '\n   ')}`);
  return [
    ...lines,
    ...(questions.length > MOST_SHOWN ? [`There are ${questions.length - MOST_SHOWN} more.`] : []),
  ].join('\n');
}

/** Arguments as a POSIX shell takes them, so that no text of a file can run there. */
export function shellWords(...words: readonly string[]): string {
  const quoted = (word: string): string =>
    /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return printable(words.map(quoted).join(' '));
}
