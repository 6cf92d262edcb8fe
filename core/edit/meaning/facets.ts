/** The facets of every kind of declaration. */
import { OPTIONAL, UNBOUNDED } from '@/core/model';
import type * as Model from '@/core/model';
import type { Declaration } from './declarations';
import { membersOf, recordOf, setOf, valueOf } from './facet';
import type { Facet, Fields } from './facet';

/** Where it is written, and how a literal is, make no difference. */
function asJson(value: unknown): string {
  return JSON.stringify(value, (key, part: unknown) => {
    if (key === 'range' || part === false) return undefined;
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return part;
    return 'text' in part ? part.text : Object.fromEntries(Object.entries(part).sort());
  });
}

const nameOf = ({ name }: { name: string }): string => name;
const textOf = ({ text }: Model.Literal): string => text || '""';
const codeOf = ({ normalised }: Model.TypeqlText): string => normalised;

const TEXT = valueOf<string | number>(String);
const FLAG = valueOf<boolean>((flag) => (flag ? 'true' : ''));
const REF = valueOf(nameOf);
const LITERAL = valueOf(textOf);
const TEXTS = setOf<string>(String);
const WHOLE = valueOf<object>((value) => asJson(value).replace(/^(\[\]|\{\})$/, ''));
const DICTIONARY: Facet = { is: 'dictionary' };

const METADATA = recordOf<Model.Metadata>({
  displayName: TEXT,
  description: TEXT,
  steward: TEXT,
  sensitivity: TEXT,
  deprecated: FLAG,
  sunset: TEXT,
  skos: recordOf<Model.Skos>({ concept: FLAG, scheme: TEXT, exactMatch: TEXTS, closeMatch: TEXTS }),
  annotations: DICTIONARY,
});

const DEFINITION: Fields<Model.Definition> = {
  name: null,
  nameRange: null,
  range: null,
  incomplete: null,
  metadata: METADATA,
  renamedFrom: REF,
};

const ELEMENT = { ...DEFINITION, kind: null };

const CONSTRAINTS = recordOf<Model.Constraints>({
  pattern: LITERAL,
  values: setOf(textOf, true),
  min: LITERAL,
  max: LITERAL,
});

const BACKFILL: Fields<Model.Backfill> = {
  default: LITERAL,
  valueMap: membersOf(({ from }: { from: Model.Literal }) => from.text, WHOLE),
};

export function defaultCardinality({ ordered }: { ordered?: boolean }): Model.Cardinality {
  return ordered ? UNBOUNDED : OPTIONAL;
}

const BOUNDS: Fields<Model.Cardinality> = {
  min: TEXT,
  max: valueOf<number | null>((max) => String(max ?? '')),
};

const PROPERTIES = membersOf(
  nameOf,
  recordOf<Model.Property>({
    ...DEFINITION,
    ...BACKFILL,
    shared: FLAG,
    type: REF,
    cardinality: recordOf(BOUNDS, defaultCardinality),
    ordered: FLAG,
    distinct: FLAG,
    unique: FLAG,
    key: FLAG,
    constraints: CONSTRAINTS,
    derived: WHOLE,
  }),
);

const PLAYER = recordOf<Model.Player>({
  name: null,
  range: null,
  cardinality: recordOf(BOUNDS, () => UNBOUNDED),
  metadata: METADATA,
});

const ROLE = recordOf<Model.Role>({
  ...DEFINITION,
  players: membersOf(nameOf, PLAYER),
  cardinality: recordOf(BOUNDS, defaultCardinality),
  ordered: FLAG,
  distinct: FLAG,
  abstract: FLAG,
  specialises: REF,
});

const INSTANCE_TYPE: Fields<Model.ObjectType> = {
  ...ELEMENT,
  parent: REF,
  abstract: FLAG,
  interfaces: setOf(nameOf),
  primaryKey: valueOf((key: Model.Ref[]) => key.map(nameOf).sort().join(', ')),
  properties: PROPERTIES,
};

const APPROVALS = recordOf<Model.ApprovalCounts>({ stewards: TEXT, architects: TEXT });

type Setting<Key extends keyof Model.Settings> = NonNullable<Model.Settings[Key]>;
type Of<Kind> = Extract<Declaration, { kind: Kind }>;

export const FACETS: Record<Declaration['kind'], Facet> = {
  objectType: recordOf<Model.ObjectType>(INSTANCE_TYPE),
  linkType: recordOf<Model.LinkType>({ ...INSTANCE_TYPE, roles: membersOf(nameOf, ROLE) }),
  sharedProperty: recordOf<Model.SharedProperty>({
    ...ELEMENT,
    ...BACKFILL,
    parent: REF,
    abstract: FLAG,
    independent: FLAG,
    type: REF,
    constraints: CONSTRAINTS,
  }),
  valueType: recordOf<Model.ValueType>({ ...ELEMENT, base: REF, constraints: CONSTRAINTS }),
  struct: recordOf<Model.Struct>({
    ...ELEMENT,
    fields: membersOf(
      nameOf,
      recordOf<Model.StructField>({ ...DEFINITION, type: REF, optional: FLAG }),
    ),
  }),
  interface: recordOf<Model.Interface>({ ...ELEMENT, properties: PROPERTIES }),
  // Signature and body are one text, so they change together: see `normalForm`.
  function: recordOf<Model.FunctionDefinition>({
    ...ELEMENT,
    parameters: null,
    returns: null,
    stream: null,
    code: valueOf(codeOf),
  }),
  rule: recordOf<Model.Rule>({ ...ELEMENT, code: valueOf(codeOf) }),
  actionType: recordOf<Model.ActionType>({
    ...ELEMENT,
    target: REF,
    parameters: PROPERTIES,
    criteria: setOf(asJson),
    rules: setOf(asJson),
    edits: WHOLE,
    requiredRoles: TEXTS,
    sideEffects: setOf(asJson),
  }),
  source: recordOf<Model.Source>({
    ...ELEMENT,
    type: REF,
    format: TEXT,
    interval: TEXT,
    mode: TEXT,
    options: DICTIONARY,
    columns: membersOf(
      ({ property }: Model.ColumnMapping) => property.name,
      recordOf<Model.ColumnMapping>({ property: null, column: TEXT, separator: TEXT }),
    ),
    players: setOf(asJson),
  }),
  consumer: recordOf<Model.Consumer>({
    ...ELEMENT,
    owner: TEXT,
    uses: setOf(({ element, member }: Model.Consumer['uses'][number]) =>
      member ? `${element.name}.${member.name}` : element.name,
    ),
    queries: setOf(codeOf),
  }),
  migrationStep: recordOf<Model.MigrationStep>({
    ...ELEMENT,
    stores: TEXTS,
    phase: TEXT,
    up: TEXT,
    down: TEXT,
  }),
  settings: recordOf<Of<'settings'>>({
    kind: null,
    name: null,
    range: null,
    tier: TEXT,
    naming: recordOf<Setting<'naming'>>({ conventions: DICTIONARY, reservedPrefixes: TEXTS }),
    approvals: recordOf<Setting<'approvals'>>({ nonBreaking: APPROVALS, breaking: APPROVALS }),
    masking: recordOf<Setting<'masking'>>({ from: TEXT }),
  }),
  ontology: recordOf<Of<'ontology'>>({
    kind: null,
    name: null,
    range: null,
    directory: null,
    title: TEXT,
    version: TEXT,
    metadata: METADATA,
  }),
};
