import type { SourceFile } from '@/core/model';
import { DOCUMENT_TABLES, keyNamed, kindKeyOf, parseYaml } from '@/core/yaml';
import type { Shape, YamlEntry, YamlList, YamlMap, YamlNode, YamlScalar } from '@/core/yaml';
import { definitionKey, matchAt, TRAIL } from './cutting';
import { indentOf, leaf } from './piece';
import type { Layout, Piece } from './piece';

/** A child of a map or list, before it is cut. `start` is at its key or dash. */
interface Item {
  key: string;
  subject?: string;
  start: number;
  /** Where its value, or an alias for one, may start. */
  valueFrom: number;
  value: YamlNode;
  shape?: Shape;
}

/** A piece, and the offset up to which it holds the text. */
type Cut = [piece: Piece, end: number];

const MEMBER_KEYS = new Set(['properties', 'roles', 'fields', 'parameters']);
const COMMA = /(?:\s|#.*\n)*,/y;
const SPACE = /(?:\s|#.*\n)*/y;
const ALIAS = /[\s:]*\*[^\s,\]}]+/y;

function shapeFor(node: YamlMap | YamlList, shape: Shape | undefined): Shape | undefined {
  const fitting = node.kind === 'list' ? ['list'] : ['keys', 'named'];
  return (shape?.is === 'either' ? shape.shapes : [shape]).find((one) =>
    fitting.includes(one?.is ?? ''),
  );
}

function scalarUnder(map: YamlMap, key: string | undefined): YamlScalar | undefined {
  const value = map.entries.find((entry) => entry.key.text === key)?.value;
  return value?.kind === 'scalar' ? value : undefined;
}

/** What identifies an item of a list: its `name`, or else all that it says. */
function keyOfItem(node: YamlNode): string {
  if (node.kind === 'scalar') return node.text;
  if (node.kind === 'list') return `[${node.items.map(keyOfItem).join()}]`;
  const entries = (): string[] =>
    node.entries.map(({ key, value }) => `${key.text}:${keyOfItem(value)}`);
  return scalarUnder(node, 'name')?.text ?? `{${entries().join()}}`;
}

/** The key, subject and shape of a map that defines an element. */
function asDefinition(node: YamlNode): Pick<Item, 'key' | 'subject' | 'shape'> | undefined {
  const kind = node.kind === 'map' && kindKeyOf(node);
  if (!kind) return undefined;
  const table = DOCUMENT_TABLES[kind];
  const name = node.entries.find(({ key }) => keyNamed<string>(table, key.text) === kind)?.value;
  if (name?.kind !== 'scalar') return undefined;
  return { key: definitionKey(kind, name.text), subject: name.text, shape: { is: 'keys', table } };
}

class YamlCutter {
  constructor(private readonly text: string) {}

  /** `owner` is the element that the item is in. */
  cut(item: Item, owner?: string): Cut {
    const { key, subject, start, valueFrom, value } = item;
    const alias = value.start < valueFrom ? matchAt(ALIAS, this.text, valueFrom) : '';
    const end = alias ? valueFrom + alias.length : Math.max(valueFrom, value.end);
    const whole: Cut = [{ ...leaf(key, this.text.slice(start, end)), subject }, end];
    if (alias || value.kind === 'scalar' || this.mergesKeys(value)) return whole;
    return this.cutCollection(item, value, owner) ?? whole;
  }

  /** The entries that a `<<` key brings in stand elsewhere in the text. */
  private mergesKeys(node: YamlMap | YamlList): boolean {
    return node.kind === 'map' && node.entries.some(({ key }) => key.start < node.start);
  }

  private entryItem({ key, value }: YamlEntry, shape: Shape | undefined): Item {
    const item = { key: key.text, start: key.start, valueFrom: key.end, value };
    if (shape?.is !== 'keys')
      return { ...item, shape: shape?.is === 'named' ? shape.of : undefined };
    const name = keyNamed(shape.table, key.text);
    return name ? { ...item, key: name, shape: shape.table.keys[name]!.shape } : item;
  }

  private listItem(list: YamlList, value: YamlNode, from: number, shape: Shape | undefined): Item {
    const start = from + matchAt(SPACE, this.text, from).length;
    const valueFrom = list.flow ? start : start + 1;
    return {
      key: keyOfItem(value),
      start,
      valueFrom,
      value,
      shape: shape?.is === 'list' ? shape.of : undefined,
    };
  }

  private cutCollection(parent: Item, node: YamlMap | YamlList, owner?: string): Cut | undefined {
    const { text } = this;
    if (node.flow && !'[{'.includes(text.charAt(node.start))) return undefined;
    const shape = shapeFor(node, parent.shape);
    const element = owner ?? parent.subject;
    const holdsMembers = element && !parent.subject && MEMBER_KEYS.has(parent.key);
    const count = node.kind === 'map' ? node.entries.length : node.items.length;
    const opened = node.flow ? node.start + 1 : node.start;
    const children: Piece[] = [];
    let [end, firstStart, closer] = [opened, opened, ''];
    for (let index = 0; index < count; index += 1) {
      const item =
        node.kind === 'map'
          ? this.entryItem(node.entries[index]!, shape)
          : {
              ...this.listItem(node, node.items[index]!, end, shape),
              ...(parent.key === '' && asDefinition(node.items[index]!)),
            };
      if (item.start < end) return undefined;
      if (index === 0) firstStart = item.start;
      if (holdsMembers) item.subject = `${element}.${item.key}`;
      const [child, childEnd] = this.cut(item, element);
      const separator = node.flow ? matchAt(COMMA, text, childEnd) : '';
      const trail = matchAt(TRAIL, text, childEnd + separator.length);
      const isLast = index === count - 1;
      if (isLast) closer = separator;
      const lead = text.slice(end, item.start);
      children.push({
        ...child,
        lead,
        separator: isLast || !node.flow ? undefined : separator,
        trail,
      });
      end = childEnd + separator.length + trail.length;
    }

    const opening = text.slice(parent.start, firstStart);
    const searchFrom = node.flow ? opened : parent.valueFrom;
    const lineBreak = opening.indexOf('\n', searchFrom - parent.start);
    const hugs = lineBreak < 0;
    const column = (): number => firstStart - text.lastIndexOf('\n', firstStart - 1) - 1;
    const flowIndent = indentOf(children[1]?.lead ?? children[0]?.lead ?? '');
    const flowSpacing = flowIndent === undefined ? ' ' : `\n${flowIndent}`;
    const spacing = node.flow ? flowSpacing : `\n${' '.repeat(column())}`;
    if (children[0]) children[0].lead = hugs ? spacing : opening.slice(lineBreak);
    const flowKind = node.kind === 'map' ? 'braces' : 'brackets';
    const kind = node.flow ? flowKind : node.kind;
    const layout: Layout = { kind, spacing, separator: node.flow ? ',' : '', closer, hugs };
    const head = hugs ? opening : opening.slice(0, lineBreak);
    const tail = node.flow ? text.slice(end, node.end) : '';
    const piece = { ...leaf(parent.key, head), subject: parent.subject, layout, children, tail };
    return [piece, end + tail.length];
  }
}

/** Its children are the file's documents. Undefined where the syntax is at fault. */
export function outlineYaml(file: SourceFile): Piece | undefined {
  const { text } = file;
  const documents = parseYaml(file);
  if (documents.some((document) => document.error)) return undefined;
  const cutter = new YamlCutter(text);
  const children: Piece[] = [];
  let [head, end] = [text, 0];
  for (const root of documents.flatMap((document) => document.root ?? [])) {
    let lead = text.slice(end, root.start);
    const previous = children.at(-1);
    if (previous) {
      previous.separator = /^[^]*?\n---(?:[ \t]+#.*)?/.exec(lead)?.[0] ?? lead.trimEnd();
      lead = lead.slice(previous.separator.length);
    } else {
      // Comments above a `---` or an empty line are about the file, not its first definition.
      const own = /(?:^|\n)((?:[ \t]*#.*\n)*[ \t]*)$/.exec(lead)?.[1] ?? '';
      const kept = own.trimStart();
      [head, lead] = [lead.slice(0, lead.length - kept.length), `\n${kept}`];
    }
    const item = { key: '', start: root.start, valueFrom: root.start, value: root };
    const [piece, bodyEnd] = cutter.cut({ ...item, ...asDefinition(root) });
    piece.subject ??= file.path;
    const comments = matchAt(/(?:\s*#.*)*/y, text, bodyEnd);
    children.push({ ...piece, lead, tail: piece.tail + comments });
    end = bodyEnd + comments.length;
  }
  const separator = /^\s*---$/.exec(children[0]?.separator ?? '')?.[0] ?? '\n---';
  const layout: Layout = { kind: 'documents', spacing: '\n', separator, closer: '', hugs: true };
  if (children.length > 0)
    return { ...leaf(file.path, head), layout, children, tail: text.slice(end) };
  return { ...leaf(file.path, head), layout };
}
