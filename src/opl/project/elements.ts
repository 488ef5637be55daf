import type { Source } from '../../base/text/source.js';
import { decoded, walkXml } from '../../sheets/xlsx/xml.js';
import { Fault } from '../source/fault.js';

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: XmlElement;
}

/** The elements of one of the IDE's XML files, in order. The first must be named `root`. */
export function elementsOf({ name: file, text }: Source, root: string): XmlElement[] {
  const elements: XmlElement[] = [];
  const open: XmlElement[] = [];
  try {
    walkXml(text, {
      open: (name, written) => {
        const attributes = Object.fromEntries(Object.entries(written()).map(([key, value]) => [key, decoded(value)]));
        const element = { name, attributes, parent: open.at(-1) };
        elements.push(element);
        open.push(element);
      },
      close: () => open.pop(),
    });
  } catch (error) {
    throw error instanceof SyntaxError ? new Fault(`${file}: this is not well-formed XML: ${error.message}`) : error;
  }
  if (elements[0]?.name !== root) throw new Fault(`${file}: expected XML that starts with <${root}>`);
  return elements;
}
