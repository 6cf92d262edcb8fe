/** How printed YAML is fitted into an author's own style. */
import { parseYaml, printText } from '@/core/yaml';
import { bodyOf, leaf, respaced } from '../outline/piece';
import type { Layout, Piece } from '../outline/piece';
import { outlineYaml } from '../outline/yaml';
import type { Dialect } from './patch';

const LABEL = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|[^"'].*?) *:(?=\s|$)/;
/** The key that a lone value is short for, as in `email: string`. */
const SHORT_FOR = ['type', 'players', 'column'];

function isMap({ layout }: Piece): boolean {
  return layout?.kind === 'map' || layout?.kind === 'braces';
}

/** Its key and colon, or its dash. */
function labelOf(piece: Piece, kind: Layout['kind']): string {
  if (kind === 'brackets') return '';
  return kind === 'list' ? '-' : (LABEL.exec(piece.head)?.[0] ?? '');
}

function scalarInFlow(written: string): string {
  const [document] = parseYaml({ path: '', text: `- ${written}` });
  const node = document?.root?.kind === 'list' ? document.root.items[0] : undefined;
  const isFit =
    node?.kind !== 'scalar' || node.style === 'quoted' || !/[,[\]{}:?|\n]/.test(written);
  return isFit ? written : printText(node.text, true);
}

/** The value of a printed piece, on one line. */
function inFlow(piece: Piece, kind: Layout['kind']): string {
  const { layout, children } = piece;
  if (!layout) return scalarInFlow(piece.head.slice(labelOf(piece, kind).length).trim());
  if (!isMap(piece)) return `[${children.map((child) => inFlow(child, layout.kind)).join(', ')}]`;
  return `{ ${entriesInFlow(piece).join(', ')} }`;
}

function entriesInFlow({ layout, children }: Piece): string[] {
  return children.map((child) => `${printText(child.key, true)}: ${inFlow(child, layout!.kind)}`);
}

function outlined(text: string): Piece {
  return outlineYaml({ path: '', text })!.children[0]!;
}

function adopt(printed: Piece, printedIn: Layout, parent: Piece): Piece {
  const { kind, spacing } = parent.layout!;
  const maps = parent.children.filter(isMap);
  const isAmongBlocks = maps.length > 0 && maps.every(({ layout }) => layout!.kind === 'map');
  const isMember = printed.subject !== undefined || kind === 'list';
  const placed = (text: string): Piece => ({ ...leaf(printed.key, text), lead: spacing });
  if (isMember && isAmongBlocks && printed.layout?.kind === 'braces') {
    const inner = maps[0]!.layout!.spacing;
    const entries = entriesInFlow(printed).join(inner);
    return placed(
      kind === 'list' ? `- ${entries}` : `${printText(printed.key)}:${inner}${entries}`,
    );
  }
  if (kind === printedIn.kind && (kind === 'map' || kind === 'list')) {
    return { ...respaced(printed, printedIn.spacing, spacing), lead: spacing };
  }
  const value = inFlow(printed, printedIn.kind);
  if (isMap(parent)) return placed(`${printText(printed.key, true)}: ${value}`);
  return placed(kind === 'list' ? `- ${value}` : value);
}

/** Properties as a list of maps that each have a `name`. */
function listed(printed: Piece): Piece {
  const items = printed.children.map((child) => {
    const entries = isMap(child)
      ? entriesInFlow(child)
      : [`type: ${inFlow(child, printed.layout!.kind)}`];
    return `{ ${[`name: ${printText(child.key, true)}`, ...entries].join(', ')} }`;
  });
  return outlined(`[${items.join(', ')}]`);
}

function reshape(printed: Piece, own: Piece): Piece | undefined {
  if (printed.layout && isMap(printed) === isMap(own)) return printed;
  if (isMap(printed))
    return ['properties', 'parameters'].includes(own.key) ? listed(printed) : undefined;
  const value = inFlow(printed, 'map');
  if (!isMap(own)) return outlined(`[${value}]`);
  const key = SHORT_FOR.find((short) => own.children.some((child) => child.key === short));
  return key === undefined ? undefined : outlined(`{ ${key}: ${value} }`);
}

/** The author's spelling of the key stays. */
function overwrite(own: Piece, adopted: Piece): Piece {
  const body = bodyOf(adopted);
  const label = LABEL.exec(own.head)?.[0];
  const head =
    label && LABEL.test(body) && !body.startsWith('{') ? body.replace(LABEL, () => label) : body;
  const { lead, separator, trail } = own;
  // A comment cannot follow the last line of a block of text.
  const isLine = !head.includes('\n');
  return {
    ...leaf(own.key, head),
    subject: own.subject,
    lead,
    separator,
    trail: isLine ? trail : '',
  };
}

export const YAML_DIALECT: Dialect = {
  together: [
    ['required', 'optional', 'many', 'cardinality'],
    ['status', 'deprecated'],
  ],
  adopt,
  reshape,
  reframe: (own) => own,
  overwrite,
};
