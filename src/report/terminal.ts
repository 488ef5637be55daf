import { Chalk, type ChalkInstance } from 'chalk';

/** What an output stream can show. */
export interface Terminal {
  readonly width: number;
  /** False when piped or under NO_COLOR: then there are no colours and no box-drawing characters. */
  readonly styled: boolean;
  readonly paint: ChalkInstance;
}

const DEFAULT_WIDTH = 80;

export function terminalOf(stream: NodeJS.WriteStream): Terminal {
  const styled = Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return {
    width: (stream.isTTY && stream.columns) || DEFAULT_WIDTH,
    styled,
    paint: new Chalk({ level: styled ? 1 : 0 }),
  };
}

/** Breaks a sentence at its blanks. */
export function wrapped(text: string, width: number): string {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(last >= 0 ? `  ${word}` : word);
  }
  return lines.join('\n');
}
