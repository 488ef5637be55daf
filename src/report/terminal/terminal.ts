type Palette = Readonly<Record<'bold' | 'green' | 'yellow' | 'red', (text: string) => string>>;

/** What an output stream can show. */
export interface Terminal {
  readonly width: number;
  /** False when piped or under NO_COLOR: then there are no colours and no box-drawing characters. */
  readonly styled: boolean;
  readonly paint: Palette;
}

const DEFAULT_WIDTH = 80;
const UNPAINTED: Palette = { bold: String, green: String, yellow: String, red: String };

/** The settings for text that goes to a file. */
export const PLAIN_TERMINAL: Terminal = { width: DEFAULT_WIDTH, styled: false, paint: UNPAINTED };

export async function terminalOf(stream: NodeJS.WriteStream): Promise<Terminal> {
  const styled = Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return {
    width: (stream.isTTY && stream.columns) || DEFAULT_WIDTH,
    styled,
    paint: styled ? new (await import('chalk')).Chalk({ level: 1 }) : UNPAINTED,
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
