import { SaxesParser } from 'saxes';
import { LONGEST_ROW, ROW_TOO_LONG, unreadable } from './rows';

/** Names are without their namespace prefix. */
export interface XmlElement {
  name: string;
  line: number;
  attributes: Map<string, string>;
  children: XmlElement[];
  text: string;
}

const DEEPEST = 100;

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function ownAttributes(attributes: Record<string, string>): Map<string, string> {
  const own = Object.entries(attributes).filter(([name]) => !/^(xmlns|xsi:)/.test(name));
  return new Map(own.map(([name, value]) => [localName(name), value]));
}

/**
 * Builds the tree of each element that `isWanted` picks by its path, and keeps nothing else. No
 * entity that a file defines is expanded, and nothing that it points to is fetched.
 */
export function xmlElements(isWanted: (path: string[]) => boolean): {
  push(text: string): XmlElement[];
  end(): void;
  /** The wanted element that is still being read. */
  unfinished(): XmlElement | undefined;
} {
  const parser = new SaxesParser();
  const path: string[] = [];
  const building: XmlElement[] = [];
  const done: XmlElement[] = [];
  let [line, lastProgress] = [1, 0];
  const addText = (text: string): void => {
    const element = building.at(-1);
    if (element) element.text += text;
  };

  parser.on('error', ({ message }) => {
    throw unreadable(
      `The XML is broken on line ${parser.line}: ${message.replace(/^\d+:\d+: /, '')}`,
    );
  });
  parser.on('doctype', (doctype) => {
    if (!doctype.includes('<!ENTITY')) return;
    throw unreadable(
      'The XML defines entities, which are never expanded. Write their text in place.',
    );
  });
  parser.on('opentagstart', () => (line = parser.line - (parser.column === 0 ? 1 : 0)));
  parser.on('opentag', (tag) => {
    const name = localName(tag.name);
    if (path.push(name) > DEEPEST) throw unreadable(`Line ${line} is nested over ${DEEPEST} deep.`);
    if (building.length === 0) lastProgress = parser.position;
    if (building.length === 0 && !isWanted(path)) return;
    const element = {
      name,
      line,
      attributes: ownAttributes(tag.attributes),
      children: [],
      text: '',
    };
    building.at(-1)?.children.push(element);
    building.push(element);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    path.pop();
    const element = building.pop();
    if (element && building.length === 0) done.push(element);
  });

  let fed = 0;
  return {
    push(text) {
      // XML allows nothing before its declaration, but people leave blank lines there.
      parser.write(fed === 0 ? text.replace(/^(\s+)<\?xml\s[^>]*>/, '$1') : text);
      fed += text.length;
      if (fed - lastProgress > LONGEST_ROW) {
        throw unreadable(
          `The element on line ${building[0]?.line ?? line} ${ROW_TOO_LONG}.`,
          'element',
        );
      }
      return done.splice(0);
    },
    end: () => void parser.close(),
    unfinished: () => building[0],
  };
}
