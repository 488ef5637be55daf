import type { Summary } from '../analysis/summary/summary.js';
import { printable } from '../base/text/printable.js';
import { delimitedLines } from '../sheets/delimited.js';
import { summaryPage } from './html/summary-page.js';
import { table } from './terminal/table.js';
import { type Terminal, wrapped } from './terminal/terminal.js';

interface SummaryFormat {
  readonly extension: string;
  /** Whether the remarks are part of the text. If not, they go to standard error. */
  readonly showsRemarks: boolean;
  text(summary: Summary, terminal: Terminal): string;
}

/** A summary is read across, so off a terminal its table is not cut to fit. */
const PIPED_WIDTH = 200;
const LATEX_SYMBOLS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{\\char34}',
};

export const SUMMARY_FORMATS = {
  text: { extension: '.txt', showsRemarks: true, text: asText },
  csv: { extension: '.csv', showsRemarks: false, text: asCsv },
  markdown: { extension: '.md', showsRemarks: false, text: asMarkdown },
  latex: { extension: '.tex', showsRemarks: false, text: asLatex },
  html: { extension: '.html', showsRemarks: true, text: summaryPage },
} as const satisfies Record<string, SummaryFormat>;

export type SummaryFormatName = keyof typeof SUMMARY_FORMATS;

function asText({ head, rows, remarks }: Summary, terminal: Terminal): string {
  const cells = rows.map((row) => row.map(printable));
  const drawn = table(head, cells, terminal.styled ? terminal : { ...terminal, width: PIPED_WIDTH });
  return joined([drawn, ...remarks.map((remark) => wrapped(printable(remark), terminal.width))]);
}

function asCsv({ head, rows }: Summary): string {
  const cells = rows.map(([group, ...figures]) => [
    printable(group),
    ...figures.map((text) => (text === '' ? undefined : Number(text))),
  ]);
  return joined([...delimitedLines({ name: '', rows: [head, ...cells] }, ',')]);
}

function asMarkdown({ head, rows }: Summary): string {
  const escaped = (text: string): string =>
    printable(text)
      .replace(/[\\`*_[\]|~$]/g, '\\$&')
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;');
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const alignments = head.map((_, column) => (column === 0 ? ':--' : '--:'));
  return joined([line(head), line(alignments), ...rows.map((row) => line(row.map(escaped)))]);
}

function asLatex({ head, rows }: Summary): string {
  // A row that starts with [ or * would be read as part of the line break before it.
  const escaped = (text: string): string =>
    printable(text)
      .replace(/[\\~^<>|"#$%&_{}]/g, (symbol) => LATEX_SYMBOLS[symbol] ?? `\\${symbol}`)
      .replace(/^\s*[[*]/, '{}$&');
  const line = (cells: readonly string[]): string => `${cells.map(escaped).join(' & ')} \\\\`;
  const opening = `\\begin{tabular}{l${'r'.repeat(head.length - 1)}}`;
  return joined([opening, '\\hline', line(head), '\\hline', ...rows.map(line), '\\hline', '\\end{tabular}']);
}

function joined(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}
