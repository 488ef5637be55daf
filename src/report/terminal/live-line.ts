import { briefDecimal, percent } from '../../base/text/numbers.js';
import type { Progress } from '../../model/result.js';

const BAR_WIDTH = 30;

/** A line that rewrites itself on a terminal, and shows nothing anywhere else. */
export class LiveLine {
  private shown = '';

  constructor(private readonly stream: NodeJS.WriteStream) {}

  show(text: string): void {
    if (!this.stream.isTTY) return;
    const line = text.slice(0, (this.stream.columns || 80) - 1);
    this.stream.write(`\r${line.padEnd(this.shown.length)}`);
    this.shown = line;
  }

  clear(): void {
    if (this.shown !== '') this.stream.write(`\r${' '.repeat(this.shown.length)}\r`);
    this.shown = '';
  }

  /** Runs `print` with the line out of its way. */
  above(print: () => void): void {
    const { shown } = this;
    this.clear();
    print();
    if (shown !== '') this.show(shown);
  }
}

export function searchProgress({ objective, bound, gap, seconds }: Progress): string {
  const figure = (value: number | null): string => (value === null ? 'none yet' : briefDecimal(value));
  return `${seconds.toFixed(1)} s   cost ${figure(objective)}   bound ${figure(bound)}${gap === null ? '' : `   gap ${percent(gap)}`}`;
}

export function progressBar(finished: number, total: number): string {
  const filled = total > 0 ? Math.round((BAR_WIDTH * finished) / total) : BAR_WIDTH;
  return `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '.')}] ${finished}/${total}`;
}
