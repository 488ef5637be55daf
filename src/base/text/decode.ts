import { isUtf8 } from 'node:buffer';

export interface DecodedText {
  readonly text: string;
  /** Set when the bytes were not Unicode, so that the code page is an assumption. */
  readonly assumedCodePage?: string;
}

/** What Windows-1252 has at 0x80 to 0x9f. Node 20's `TextDecoder` reads these bytes as Latin-1 controls. */
const WINDOWS_1252_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Reads UTF-8, UTF-16 with or without a byte-order mark, and otherwise Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: withoutPadding(new TextDecoder(utf16).decode(bytes)) };
  if (isUtf8(bytes)) return { text: withoutPadding(new TextDecoder().decode(bytes)) };
  const latin1 = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  const text = latin1
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_HIGH[character.charCodeAt(0) - 0x80]);
  return { text: withoutPadding(text), assumedCodePage: 'Windows-1252' };
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, ASCII at the start shows as a zero in every other byte.
  if (bytes[0] > 0 && bytes[1] === 0 && bytes[2] > 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] > 0 && bytes[2] === 0 && bytes[3] > 0) return 'utf-16be';
  return undefined;
}

/** DOS programs end a file with Ctrl-Z and fill its last block with NUL. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && '\0\x1a\r\n'.includes(text[end - 1])) end--;
  return text.slice(0, end);
}
