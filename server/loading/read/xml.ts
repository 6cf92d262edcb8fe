/** Each chosen element is a row: `@id` is an attribute, `address.city` a nested child, `#text` its text. */
import { nameKey, setOption } from '@/core/loading';
import type { LoadOptions } from '@/core/loading';
import { canonicalValue } from '@/core/model';
import { addCell, listCell } from './json-row';
import { unreadable } from './rows';
import type { Dialect, Row, RowParser } from './rows';
import { localName, xmlElements } from './xml-tree';
import type { XmlElement } from './xml-tree';
import { findDeclaration, readXsd } from './xsd';
import type { Declaration } from './xsd';

const TEXT = '#text';

const hasParts = ({ attributes, children }: XmlElement): boolean =>
  attributes.size + children.length > 0;

function typedValue(text: string, { base }: Partial<Declaration> = {}): string | undefined {
  if (!base) return text;
  return canonicalValue(
    base,
    base === 'boolean' ? text.replace(/^1$/, 'true').replace(/^0$/, 'false') : text,
  );
}

function valuesOf(text: string, declared: Declaration | undefined): string[] {
  return (declared?.isList ? text.split(/\s+/) : [text.trim()]).filter(Boolean);
}

function textAsJson(text: string, declared: Declaration | undefined): string {
  const values = valuesOf(text, declared).map(
    (value) => (declared?.base && typedValue(value, declared)) || JSON.stringify(value),
  );
  return declared?.isList ? `[${values.join(',')}]` : (values[0] ?? 'null');
}

/** With an XSD, numbers are numbers, and what may repeat is a list even where it stands once. */
function asJson(element: XmlElement, declared: Declaration | undefined): string {
  if (!hasParts(element)) return textAsJson(element.text, declared);
  const members = [...element.attributes].map(([name, value]) => [
    name,
    textAsJson(value, declared?.members.get(`@${name}`)),
  ]);
  for (const name of new Set(element.children.map((child) => child.name))) {
    const member = declared?.members.get(name);
    const all = element.children
      .filter((child) => child.name === name)
      .map((child) => asJson(child, member));
    members.push([name, all.length > 1 || member?.isRepeated ? `[${all.join(',')}]` : all[0]!]);
  }
  if (element.text.trim()) members.push([TEXT, textAsJson(element.text, declared)]);
  return `{${members.map(([name, json]) => `${JSON.stringify(name)}:${json}`).join(',')}}`;
}

function addText(row: Row, column: string, text: string, declared: Declaration | undefined): void {
  for (const value of valuesOf(text, declared)) {
    if (typedValue(value, declared) === undefined) {
      row.fault ??= {
        column,
        cause: `"${value.slice(0, 60)}" is not the ${declared?.base} that the XSD asks for.`,
      };
    }
    addCell(
      row.cells,
      column,
      declared?.isRepeated || declared?.isList ? listCell([value]) : value,
    );
  }
}

function flatten(
  row: Row,
  element: XmlElement,
  path: string,
  declared: Declaration | undefined,
): void {
  const inside = (name: string): string => (path ? `${path}.${name}` : name);
  if (path && hasParts(element) && !element.text.trim()) {
    const cell = { json: () => asJson(element, declared) };
    addCell(row.cells, path, declared?.isRepeated ? listCell([cell]) : cell);
  }
  addText(row, path || TEXT, element.text, declared);
  for (const [name, value] of element.attributes) {
    addText(row, inside(`@${name}`), value, declared?.members.get(`@${name}`));
  }
  for (const child of element.children)
    flatten(row, child, inside(child.name), declared?.members.get(child.name));
}

/** The element that is named after the type; else the first that repeats and has parts. */
function findRowElement(head: string, type: string): string {
  const reader = xmlElements(() => true);
  const root = reader.push(head)[0] ?? reader.unfinished();
  if (!root) throw unreadable('The file has no XML element.');
  const all = [root];
  for (const element of all) for (const child of element.children) all.push(child);
  const named = all.find((element) => nameKey(element.name) === nameKey(type) && hasParts(element));
  if (named) return named.name;
  for (const { children } of all) {
    const names = children.filter(hasParts).map(({ name }) => name);
    const [repeated, other] = new Set(names.filter((name, at) => names.indexOf(name) < at));
    if (repeated && !other) return repeated;
    if (repeated) {
      throw unreadable(
        `Both \`${repeated}\` and \`${other}\` could be the rows. ${setOption('element')}.`,
        'element',
      );
    }
  }
  return (root.children.findLast(hasParts) ?? root.children[0] ?? root).name;
}

export function xmlDialect(
  head: string,
  options: LoadOptions,
  type: string,
  xsd?: string,
): Dialect {
  const element = options.element ?? findRowElement(head, type);
  const wanted = element.split('/').filter(Boolean).map(localName);
  const declared =
    xsd === undefined ? undefined : findDeclaration(readXsd(xsd), wanted.at(-1) ?? '');
  if (xsd !== undefined && !declared)
    throw unreadable(`The XSD declares no element \`${element}\`.`, 'element');

  function createParser(): RowParser {
    const reader = xmlElements((path) =>
      wanted.every((name, at) => path.at(at - wanted.length) === name),
    );
    const rowOf = (found: XmlElement): Row => {
      const row = { line: found.line, cells: new Map() };
      flatten(row, found, '', declared);
      return row;
    };
    return {
      push: (text) =>
        reader
          .push(text)
          .map(rowOf)
          .filter(({ cells }) => cells.size > 0),
      end() {
        reader.end();
        return [];
      },
    };
  }

  return { options: { ...options, element }, createParser };
}
