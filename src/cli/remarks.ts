import { cautionLines, type Remark } from '../base/remarks.js';
import { printable } from '../base/text/printable.js';

/** The notes and warnings on a file, for a command whose own output does not show how it was read. */
export function printRemarks({ remarks }: { readonly remarks?: readonly Remark[] }): void {
  for (const line of cautionLines(remarks)) process.stderr.write(`${printable(line)}\n`);
}
