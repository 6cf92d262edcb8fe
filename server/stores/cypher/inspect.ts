/** Turns a survey of a live graph into a schema. */
import {
  createSchema,
  EXACTLY_ONE,
  NO_RANGE,
  SOURCE_ROLE,
  TARGET_ROLE,
  UNBOUNDED,
} from '@/core/model';
import type {
  Cardinality,
  Definition,
  InstanceType,
  LinkType,
  ObjectType,
  Property,
  Ref,
  Role,
} from '@/core/model';
import { LINK_EDGE_PREFIX, LINK_NODE_PREFIX, OBJECT_PREFIX, ROLE_PREFIX } from '@/core/targets';
import type { Entity, StoreRule } from '@/core/targets';
import type { Inspection } from '../store';
import { SURVEY_SAMPLE } from './survey';
import type { Survey, SurveyedKey } from './survey';

const PREFIX = new RegExp(
  `^(${[OBJECT_PREFIX, LINK_NODE_PREFIX, LINK_EDGE_PREFIX, ROLE_PREFIX].join('|')})(?=.)`,
);

const ref = (name: string): Ref => ({ name, range: NO_RANGE });
const define = (name: string): Definition => ({
  name,
  nameRange: NO_RANGE,
  range: NO_RANGE,
  metadata: {},
});

/** Gives each stored name a valid name of its own. */
function namer(): (stored: string) => string {
  const taken = new Set<string>();
  return (stored) => {
    const wanted = stored
      .replaceAll('$', '-')
      .replace(/[^\p{ID_Continue}-]+/gu, '_')
      .replace(/^(?=[\d-])/, 'n');
    let name = wanted;
    for (let suffix = 2; taken.has(name); suffix += 1) name = `${wanted}_${suffix}`;
    taken.add(name);
    return name;
  };
}

class SchemaGuess {
  readonly notes = [
    `Property types are guessed from up to ${SURVEY_SAMPLE.toLocaleString('en')} records of each type. No data is copied.`,
  ];
  private readonly nameType = namer();
  private readonly names: Map<string, string>;

  constructor(private readonly survey: Survey) {
    this.names = new Map(
      [...survey.nodes.keys()].map((label) => [label, this.nameType(label.replace(PREFIX, ''))]),
    );
  }

  nodeType(label: string): ObjectType | LinkType {
    const ancestors = this.ancestorsOf(label);
    const inherited = new Set(
      ancestors.flatMap((other) => this.keysOf('node', other)).map(({ key }) => key),
    );
    const keys = this.keysOf('node', label).filter(({ key }) => !inherited.has(key));
    const type = this.instanceType(this.names.get(label)!, 'node', label, keys);
    const parent = ancestors[0] === undefined ? undefined : ref(this.names.get(ancestors[0])!);
    if (!label.startsWith(LINK_NODE_PREFIX)) return { ...type, parent, kind: 'objectType' };
    const roles = [...this.survey.edges].flatMap(([edge, { ends }]) => {
      const own = ends.filter(({ source }) => source.includes(label)).map(({ target }) => target);
      const isOwnRole = !parent && edge.startsWith(ROLE_PREFIX) && own.length > 0;
      return isOwnRole ? [this.role(edge.replace(PREFIX, ''), own, UNBOUNDED)] : [];
    });
    return { ...type, parent, kind: 'linkType', roles };
  }

  edgeType(edge: string): LinkType[] {
    const { ends } = this.survey.edges.get(edge)!;
    if (
      ends.every(({ source }) => source.some((label) => label.startsWith(LINK_NODE_PREFIX))) &&
      edge.startsWith(ROLE_PREFIX)
    )
      return [];
    const roles = [
      this.role(
        SOURCE_ROLE,
        ends.map(({ source }) => source),
        EXACTLY_ONE,
      ),
      this.role(
        TARGET_ROLE,
        ends.map(({ target }) => target),
        EXACTLY_ONE,
      ),
    ];
    if (roles.some(({ players }) => players.length === 0)) {
      this.notes.push(`${edge} is left out: the nodes at one of its ends have no label.`);
      return [];
    }
    const name = this.nameType(edge.replace(PREFIX, '').toLowerCase());
    return [
      {
        ...this.instanceType(name, 'edge', edge, this.keysOf('edge', edge)),
        kind: 'linkType',
        roles,
      },
    ];
  }

  /** The labels that go with this one on every node, and on others too. Nearest first. */
  private ancestorsOf(label: string): string[] {
    const setsWith = (own: string): string[][] =>
      this.survey.labelSets.filter((set) => set.includes(own));
    const sets = setsWith(label);
    // Labels that always go together cannot be told apart, so the first on a node is taken as its type.
    const isWider = (other: string): boolean =>
      setsWith(other).length > sets.length || sets[0]!.indexOf(other) > sets[0]!.indexOf(label);
    return (sets[0] ?? [])
      .filter((other) => sets.every((set) => set.includes(other)) && isWider(other))
      .sort((a, b) => setsWith(a).length - setsWith(b).length);
  }

  private rulesOn(entity: Entity, label: string, kind: StoreRule['kind']): string[][] {
    const { rules } = this.survey;
    return rules
      .filter((rule) => rule.entity === entity && rule.label === label && rule.kind === kind)
      .map(({ keys }) => keys);
  }

  /** A key that only one child's nodes have is that child's. */
  private keysOf(entity: Entity, label: string): SurveyedKey[] {
    const found =
      (entity === 'node' ? this.survey.nodes.get(label) : this.survey.edges.get(label)?.keys) ?? [];
    const children =
      entity === 'node'
        ? [...this.names.keys()].filter((other) => this.ancestorsOf(other)[0] === label)
        : [];
    const isOfOneChild = ({ seenOn }: SurveyedKey): boolean =>
      children.some((child) => seenOn.every((labels) => labels.includes(child)));
    const ruled = [
      ...this.rulesOn(entity, label, 'unique'),
      ...this.rulesOn(entity, label, 'required'),
    ].flat();
    const own = found.filter((seen) => ruled.includes(seen.key) || !isOfOneChild(seen));
    const unseen = [...new Set(ruled)].filter((key) => !found.some((other) => other.key === key));
    return [...own, ...unseen.map((key) => ({ key, bases: [], many: false, seenOn: [] }))];
  }

  private instanceType(
    name: string,
    entity: Entity,
    label: string,
    keys: SurveyedKey[],
  ): InstanceType {
    const nameProperty = namer();
    const names = new Map(keys.map(({ key }) => [key, nameProperty(key.replace(/^__/, '_'))]));
    const unique = this.rulesOn(entity, label, 'unique').filter((members) =>
      members.every((key) => names.has(key)),
    );
    const required = this.rulesOn(entity, label, 'required').flat();
    const inheritsKey = entity === 'node' && this.ancestorsOf(label).length > 0;
    const primaryKey = inheritsKey
      ? []
      : (unique.find((members) => members.length > 1 || required.includes(members[0]!)) ?? []);
    const properties = keys.map(({ key, bases, many }): Property => {
      const isNumeric = bases.length === 2 && bases.includes('integer') && bases.includes('double');
      if (bases.length > 1 && !isNumeric)
        this.notes.push(
          `${label}.${key} holds ${bases.join(' and ')} values, and is read as a string.`,
        );
      const min = Number(required.includes(key) && !primaryKey.includes(key));
      return {
        ...define(names.get(key)!),
        shared: false,
        type: ref(isNumeric ? 'double' : bases.length === 1 ? bases[0]! : 'string'),
        cardinality: many || min > 0 ? { min, max: many ? null : 1 } : undefined,
        unique:
          unique.some((members) => members !== primaryKey && members.join() === key) || undefined,
        constraints: {},
      };
    });
    return {
      ...define(name),
      abstract: false,
      interfaces: [],
      primaryKey: primaryKey.map((key) => ref(names.get(key)!)),
      properties,
    };
  }

  private role(name: string, labelSets: string[][], cardinality: Cardinality): Role {
    const specific = labelSets.flatMap((set) =>
      set.filter(
        (label) =>
          this.names.has(label) && !set.some((other) => this.ancestorsOf(other).includes(label)),
      ),
    );
    const players = [...new Set(specific)].filter(
      (label) => !this.ancestorsOf(label).some((other) => specific.includes(other)),
    );
    return {
      ...define(name),
      cardinality,
      players: players.sort().map((label) => ref(this.names.get(label)!)),
    };
  }
}

export function schemaOfSurvey(survey: Survey): Inspection {
  const guess = new SchemaGuess(survey);
  const nodes = [...survey.nodes.keys()].map((label) => guess.nodeType(label));
  const edges = [...survey.edges.keys()].flatMap((edge) => guess.edgeType(edge));
  return { schema: createSchema([...nodes, ...edges]), notes: guess.notes };
}
