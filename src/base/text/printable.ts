// Control characters, line separators, and the marks that reorder text on screen. By range: \p{Cc} is slow to compile.
const UNPRINTABLE = /[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** Users' text on one line, with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** As `printable`, but it keeps its lines and tabs. */
export function printableLines(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character in SHORT_ESCAPES ? character : printable(character)));
}

/** Printable, and cut to `length` characters. */
export function shortened(text: string, length = 40): string {
  const characters = [...printable(text.slice(0, 2 * length + 1))];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : characters.join('');
}

const NAMES_LISTED = 30;

export function listed(names: readonly string[]): string {
  const shown = names.slice(0, NAMES_LISTED).map((name) => shortened(name));
  return shown.join(', ') + (names.length > NAMES_LISTED ? ` and ${names.length - NAMES_LISTED} more` : '');
}
