import { isUtf8 } from 'node:buffer';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';

/** The Encoding Standard's `decode`, in which a byte-order mark overrules the encoding that is named. */
export function decodeText(bytes: Uint8Array): string {
  // Our formats start with an ASCII character, which has a zero byte in UTF-16.
  const encoding = ['utf-16be', 'utf-16le'][bytes.subarray(0, 2).indexOf(0)] ?? (isUtf8(bytes) ? 'utf-8' : 'cp1252');
  return withoutPadding(legacyHookDecode(bytes, encoding));
}

/** DOS programs end a file with Ctrl-Z and fill its last block with NUL. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && '\0\x1a\r\n'.includes(text[end - 1])) end--;
  return text.slice(0, end);
}
