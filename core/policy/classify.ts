import { rolesAddedBy } from '@/core/diff';
import type { Edit, EditKind, ElementFacts } from '@/core/diff';

/** From least to most severe. */
export const CHANGE_CLASSES = ['NONE', 'ADDITIVE', 'NON_BREAKING', 'BREAKING'] as const;
export type ChangeClass = (typeof CHANGE_CLASSES)[number];

export const BUMPS = ['none', 'patch', 'minor', 'major'] as const;
export type Bump = (typeof BUMPS)[number];

export type Break = 'data' | 'readers' | 'writers';

export interface Verdict {
  class: ChangeClass;
  bump: Bump;
  breaks: Break[];
  /** Stable, such as `class.removal`. */
  rule: string;
  reason: string;
  warnings: string[];
  /** It needs the gate of a breaking change, whatever its class. */
  changesGate: boolean;
}

export type ClassifiedEdit = Edit & Verdict;

export interface Classification {
  class: ChangeClass;
  bump: Bump;
  edits: ClassifiedEdit[];
}

/** Prose and code, of which the rules need to know only whether they are set. */
const TEXTS: ReadonlySet<EditKind> = new Set([
  'element_renamed',
  'property_renamed',
  'role_renamed',
  'display_name_changed',
  'description_changed',
  'body_changed',
]);

function essentials(edit: Edit, value: Edit['before' | 'after']): unknown {
  if (value === null) return null;
  if (TEXTS.has(edit.kind)) return true;
  if (typeof value !== 'object' || !('metadata' in value)) return value;
  const { metadata, definition, ...rest } = value as Partial<ElementFacts>;
  return {
    ...rest,
    metadata: { deprecated: metadata?.deprecated, sunset: metadata?.sunset },
    roles: rolesAddedBy(edit).map(({ players }) => ({
      players: players.filter(([, { cardinality }]) => cardinality.min > 0),
    })),
  };
}

/** An edit without its names and prose. Thousands of edits come down to a few of these. */
function shapeOf(edit: Edit): string {
  return JSON.stringify({
    kind: edit.kind,
    element: edit.path.kind,
    member: edit.path.member?.kind ?? null,
    absorbed: edit.absorbed,
    required: edit.required,
    before: essentials(edit, edit.before),
    after: essentials(edit, edit.after),
  });
}

function mostSevere<Level>(levels: readonly Level[], found: Level[]): Level {
  return levels.findLast((level) => found.includes(level)) ?? levels[0]!;
}

/** `judge` gives one verdict for each shape. Edits that turn out to change nothing are left out. */
export function classifyBy(
  judge: (shapes: object[]) => Verdict[],
  edits: readonly Edit[],
): Classification {
  const shapes = edits.map(shapeOf);
  const distinct = [...new Set(shapes)];
  const verdicts = judge(distinct.map((shape) => JSON.parse(shape)));
  const byShape = new Map(distinct.map((shape, index) => [shape, verdicts[index]!]));
  return {
    class: mostSevere(
      CHANGE_CLASSES,
      verdicts.map((verdict) => verdict.class),
    ),
    bump: mostSevere(
      BUMPS,
      verdicts.map((verdict) => verdict.bump),
    ),
    edits: edits
      .map((edit, index) => ({ ...edit, ...byShape.get(shapes[index]!)! }))
      .filter((edit) => edit.class !== 'NONE'),
  };
}
