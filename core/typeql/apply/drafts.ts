/**
 * The schema as TypeDB would hold it between queries. Drafts refer to each other directly, so that
 * a rename or a removal is seen everywhere at once, and a name may be used before it is defined.
 */
import { DEEPEST_INHERITANCE, KIND_LABELS } from '@/core/model';
import type { Diagnostic, Element, Fix, LinkType, ObjectType, Ref, Schema } from '@/core/model';
import type { SharedProperty, SourceRange } from '@/core/model';
import { closestName, didYouMean } from '@/core/text';
import { replacement } from '../parse/cursor';
import { NONE } from '../syntax';
import type { Annotation, Clause, Directive, NamedStatement, TypeKind } from '../syntax';
import type { TypeStatement } from '../syntax';

export interface Described {
  annotations: readonly Annotation[];
  directives: readonly Directive[];
}

/** One `sub`, `value`, `owns`, `relates` or `plays`, however many clauses speak of it. */
export interface Capability extends Described {
  clause: Clause;
  list: boolean;
  /** Written before TypeQL 3, when nothing was limited to one value. */
  legacy: boolean;
}

export interface RoleDraft {
  name: Ref;
  renamedFrom?: Ref;
  /** Absent while only `plays` has named it. */
  relates?: Capability;
  specialises?: Ref;
  players: Map<TypeDraft, Capability>;
}

export type ForeignType = ObjectType | LinkType | SharedProperty;

export interface TypeDraft extends Described {
  /** Where it is declared, or else first mentioned. */
  label: Ref;
  kind?: TypeKind;
  declaration?: TypeStatement;
  /** The YAML element that TypeQL statements add to. */
  foreign?: ForeignType;
  /** The subject of the first statement about it. */
  subject?: Ref;
  renamedFrom?: Ref;
  removed: boolean;
  incomplete: boolean;
  legacy: boolean;
  parent?: TypeDraft;
  sub?: Capability;
  value?: Capability;
  owns?: Map<TypeDraft, Capability>;
  roles?: Map<string, RoleDraft>;
}

const KINDS = { objectType: 'entity', linkType: 'relation', sharedProperty: 'attribute' } as const;

/** Suggestions cost a pass over all names, so a file full of unknown ones gets only so many. */
const MAX_SUGGESTIONS = 50;

export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

export function describeWrongKind({ name }: Ref, actual: TypeKind, wanted: TypeKind): string {
  return `\`${name}\` is ${withArticle(actual)}, not ${withArticle(wanted)}.`;
}

export function isDefined(type: TypeDraft): boolean {
  return !type.removed && (type.declaration !== undefined || type.foreign !== undefined);
}

/** Nearest first. A cycle is cut. */
export function ancestorsOf(type: TypeDraft): TypeDraft[] {
  const seen = new Set([type]);
  for (let next = type.parent; next && !seen.has(next); next = next.parent) {
    if (seen.add(next).size > DEEPEST_INHERITANCE) break;
  }
  return [...seen].slice(1);
}

export class Drafts {
  readonly diagnostics: Diagnostic[] = [];
  readonly types = new Map<string, TypeDraft>();
  readonly named = {
    struct: new Map<string, NamedStatement>(),
    function: new Map<string, NamedStatement>(),
    rule: new Map<string, NamedStatement>(),
  };
  /** Every role that was ever given an `as`, with its relation. */
  readonly specialising = new Map<RoleDraft, TypeDraft>();
  /** Graql's `plays role`, which names no relation. */
  unscopedPlays: { player: TypeDraft; clause: Clause }[] = [];
  /** Whether the query being applied is older than TypeQL 3. */
  legacy = false;
  /** Whether any type was declared by such a query. */
  hasLegacy = false;
  private suggestions = 0;

  /** What the schema held before any type was built into it. */
  private readonly foreignLabels: [TypeKind, string[]][];

  constructor(readonly schema: Schema) {
    this.foreignLabels = Object.entries(KINDS).map(([foreign, own]) => [
      own,
      [...schema.elements[foreign as ForeignType['kind']].keys()],
    ]);
  }

  /** The type of this name, whether or not it is defined yet. */
  mention(label: Ref): TypeDraft {
    const known = this.types.get(label.name);
    if (known) return known;
    const { objectType, linkType, sharedProperty } = this.schema.elements;
    const foreign =
      objectType.get(label.name) ?? linkType.get(label.name) ?? sharedProperty.get(label.name);
    // Every field is given, so that all drafts have one shape.
    const type: TypeDraft = {
      label,
      kind: foreign && KINDS[foreign.kind],
      declaration: undefined,
      foreign,
      subject: undefined,
      renamedFrom: undefined,
      removed: false,
      incomplete: false,
      legacy: false,
      parent: undefined,
      sub: undefined,
      value: undefined,
      owns: undefined,
      roles: undefined,
      annotations: NONE,
      directives: NONE,
    };
    this.types.set(label.name, type);
    return type;
  }

  role(relation: TypeDraft, name: Ref): RoleDraft {
    relation.roles ??= new Map();
    const known = relation.roles.get(name.name);
    if (known) return known;
    const role: RoleDraft = { name, relates: undefined, players: new Map() };
    relation.roles.set(name.name, role);
    return role;
  }

  /** The type that an `undefine` or `redefine` names, or undefined once the reason is reported. */
  changeable(label: Ref, kind?: TypeKind): TypeDraft | undefined {
    const type = this.mention(label);
    if (type.foreign) this.definedElsewhere(label, type.foreign, 'Change it there.');
    else if (!type.declaration) this.undefinedName(label, this.labels());
    else {
      // TypeDB goes by the name alone.
      if (kind && type.kind && kind !== type.kind)
        this.warn('wrong-kind', describeWrongKind(label, type.kind, kind), label.range);
      return type;
    }
    return undefined;
  }

  *labels(kind?: TypeKind): Iterable<string> {
    for (const [label, type] of this.types) {
      if (type.declaration && (!kind || type.kind === kind)) yield label;
    }
    for (const [own, labels] of this.foreignLabels) if (!kind || kind === own) yield* labels;
  }

  error(code: string, message: string, range: SourceRange, fixes?: Fix[]): void {
    this.diagnostics.push({ severity: 'error', code, message, range, ...(fixes && { fixes }) });
  }

  warn(code: string, message: string, range: SourceRange): void {
    this.diagnostics.push({ severity: 'warning', code, message, range });
  }

  undefinedName(
    ref: Ref,
    candidates: Iterable<string>,
    cause = 'is not defined.',
    advice = '',
  ): void {
    const meant =
      this.suggestions++ < MAX_SUGGESTIONS ? closestName(ref.name, candidates) : undefined;
    const message = `\`${ref.name}\` ${cause}${meant ? didYouMean(meant) : advice}`;
    this.error(
      'undefined-name',
      message,
      ref.range,
      meant ? replacement(ref.range, meant) : undefined,
    );
  }

  definedElsewhere(ref: Ref, other: Pick<Element, 'kind' | 'range'>, advice: string): void {
    const kind = withArticle(KIND_LABELS[other.kind]);
    const message = `\`${ref.name}\` is already defined, as ${kind} in ${other.range.file}. ${advice}`;
    this.error('duplicate-definition', message, ref.range);
  }
}
