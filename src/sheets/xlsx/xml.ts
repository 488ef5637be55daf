import { load } from '../../base/packages.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names of elements come without their prefix. Values of attributes are not yet `decoded`. */
export interface XmlListener {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Throws a `SyntaxError` if the XML is malformed. */
export function walkXml(xml: string, listener: XmlListener): void {
  const parser = new (load('saxen').Parser)();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  parser.on('openTag', (name, attributes) => listener.open(local(name), attributes));
  parser.on('closeTag', (name) => listener.close?.(local(name)));
  parser.on('text', (text) => listener.text?.(decoded(text)));
  parser.on('cdata', (text) => listener.text?.(text));
  parser.on('error', ({ message }) => {
    throw new SyntaxError(message);
  });
  parser.parse(xml);
}

export function decoded(text: string = ''): string {
  if (!/[&\r]/.test(text)) return text;
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g, (_, name?: string, code?: string) =>
      name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
    );
}

export function isOn(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
export function toCellText(text: string): string {
  return escaped(text).replace(
    /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\da-f]{4})/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

export function fromCellText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}
