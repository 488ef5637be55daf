import { plainDecimal, windowsNumber } from '../../base/text/numbers.js';
import { printable } from '../../base/text/printable.js';
import { isLineStatus, type ResultsFormat } from './format.js';

// Editors turn the tabs into blanks, so any white space is read.
const LINE = /^ ?(.*?)\s+OBJ\s=\s(\S+)\s+Tempo\s=\s(\S+)\s+GAP\s=\s(\S+)(?:\s+STATUS\s=\s(\S+))?\s*$/;

/** Longer than any path. On a very long line, the pattern would take minutes to fail. */
const MAX_LINE_LENGTH = 5000;

/** The name, OBJ, Tempo, GAP and any STATUS, as they are written. None if this is no such line. */
export function saidaFields(line: string): string[] {
  return (line.length < MAX_LINE_LENGTH && LINE.exec(line)?.slice(1)) || [];
}

/** The line that the paper's `main.mod` writes. */
export const saida: ResultsFormat = {
  prefix: (instance) => ` ${printable(instance)}\t`,
  mayStartWith: (text) => /^ (\S*$|[^\t]+\t)/.test(text),
  line: ({ instance, status, objective, seconds, gap }) =>
    [
      `${saida.prefix(instance)} OBJ = ${objective === null ? 'NA' : plainDecimal(objective)}`,
      ` Tempo = ${seconds === null ? 'NA' : plainDecimal(Number(seconds.toFixed(3)))}`,
      ` GAP = ${gap === null ? 'NA' : windowsNumber(gap)}`,
      ...(status === 'optimal' ? [] : [` STATUS = ${status}`]),
    ].join('\t'),
  read: (line) => {
    const [instance, , , , status = 'optimal'] = saidaFields(line);
    return instance !== undefined && isLineStatus(status) ? { prefix: saida.prefix(instance), status } : undefined;
  },
};
