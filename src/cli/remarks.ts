import { printable } from '../base/text/printable.js';
import type { Instance } from '../model/instance.js';

/** The notes and warnings on a file, for a command whose own output does not show how it was read. */
export function printRemarks({ notes = [] }: Instance): void {
  for (const note of notes.slice(1)) process.stderr.write(`${printable(note)}\n`);
}
