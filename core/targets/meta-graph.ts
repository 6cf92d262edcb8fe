/** The schema as a graph of its own, so that it can be queried like data. */
import {
  allElements,
  allTypes,
  formatCardinality,
  isMany,
  isRequired,
  ontologyOf,
} from '@/core/model';
import { SOURCE_ROLE, TARGET_ROLE } from '@/core/model';
import type { EffectiveLinkType, EffectiveProperty, Element, Metadata, Model } from '@/core/model';
import { layoutOf } from './layout/layout';

export interface MirroredSpace {
  /** Its name in the stores, which a rename leaves as it is. */
  name: string;
  title?: string;
  version: string;
  model: Model;
}

type Facts = Record<string, string | boolean | undefined>;

export interface MetaNode {
  label: string;
  properties: Facts;
}

export interface MetaEdge {
  type: string;
  from: MetaNode;
  to: MetaNode;
}

function factsOf({
  displayName,
  description,
  steward,
  sensitivity,
  deprecated,
  sunset,
}: Metadata): Facts {
  return { display_name: displayName, description, steward, sensitivity, deprecated, sunset };
}

/** Elements between two pauses, which is some tens of milliseconds of work. */
const SLICE = 1000;

type Pause = () => Promise<void>;

class MetaGraph {
  readonly nodes: MetaNode[] = [];
  readonly edges: MetaEdge[] = [];
  private readonly named = new Map<string, MetaNode>();
  private readonly model: Model;

  constructor(private readonly space: MirroredSpace) {
    this.model = space.model;
    const { schema } = this.model;
    this.named.set(
      'folder ',
      this.node('Space', space.name, { version: space.version, display_name: space.title }),
    );
    for (const { name, directory, version, metadata } of schema.ontologies) {
      const node = this.node('Ontology', name, { ...factsOf(metadata), version, path: directory });
      this.edge(node, 'BELONGS_TO', this.folder(directory));
      this.named.set(`ontology ${directory}`, node);
    }
  }

  async fill(pause: Pause): Promise<void> {
    const inSlices = async <Item>(items: Item[], add: (item: Item) => void): Promise<void> => {
      for (let from = 0; from < items.length; from += SLICE) {
        if (from > 0) await pause();
        items.slice(from, from + SLICE).forEach(add);
      }
    };
    const elements = allElements(this.model.schema);
    await inSlices(elements, (element) => this.addElement(element));
    await inSlices(elements, (element) => this.addReferences(element));
    await inSlices(allTypes(this.model), (type) => {
      const owner = this.named.get(`${type.kind} ${type.name}`)!;
      for (const property of type.properties.values()) this.addProperty(owner, type.name, property);
      if (type.kind === 'linkType') this.addRoles(owner, type);
    });
    for (const [name, properties] of this.model.interfaces) {
      for (const property of properties.values())
        this.addProperty(this.named.get(`interface ${name}`)!, name, property);
    }
  }

  private node(kind: string, name: string, facts: Facts): MetaNode {
    const properties: Facts = { space: this.space.name, name };
    for (const key in facts) {
      const value = facts[key];
      if (value !== undefined)
        properties[key] = typeof value === 'string' ? value.replaceAll('\0', '') : value;
    }
    const node = { label: `OntMeta_${kind}`, properties };
    this.nodes.push(node);
    return node;
  }

  private edge(from: MetaNode, type: string, to: MetaNode | undefined): void {
    if (to) this.edges.push({ type, from, to });
  }

  private find(name: string | undefined, ...kinds: Element['kind'][]): MetaNode | undefined {
    return kinds
      .map((kind) => (name === undefined ? undefined : this.named.get(`${kind} ${name}`)))
      .find(Boolean);
  }

  private type(name: string | undefined): MetaNode | undefined {
    return this.find(name, 'objectType', 'linkType', 'interface');
  }

  /** The root folder is the Space. */
  private folder(path: string): MetaNode {
    const known = this.named.get(`folder ${path}`);
    if (known) return known;
    const parts = path.split('/');
    const node = this.node('Folder', parts.at(-1)!, { path });
    this.edge(node, 'BELONGS_TO', this.folder(parts.slice(0, -1).join('/')));
    this.named.set(`folder ${path}`, node);
    return node;
  }

  private addElement(element: Element): void {
    const { kind, name, metadata, range } = element;
    const stored =
      kind === 'objectType' || kind === 'linkType'
        ? layoutOf(this.model).types.get(name)
        : undefined;
    const facts = {
      ...factsOf(metadata),
      file: range.file,
      abstract: stored?.type.abstract,
      stored_as: stored?.label,
    };
    const node = this.node(kind[0]!.toUpperCase() + kind.slice(1), name, facts);
    this.named.set(`${kind} ${name}`, node);
    const ontology = ontologyOf(this.model.schema, range.file);
    const folder = this.folder(range.file.split('/').slice(0, -1).join('/'));
    this.edge(
      node,
      'BELONGS_TO',
      ontology ? this.named.get(`ontology ${ontology.directory}`) : folder,
    );
  }

  private addReferences(element: Element): void {
    const node = this.named.get(`${element.kind} ${element.name}`)!;
    if ('parent' in element)
      this.edge(node, 'EXTENDS', this.find(element.parent?.name, element.kind));
    if ('interfaces' in element)
      for (const { name } of element.interfaces) this.edge(node, 'IMPLEMENTS', this.type(name));
    if (element.kind === 'actionType') this.edge(node, 'TARGET', this.type(element.target.name));
    if (element.kind === 'source') this.edge(node, 'TARGET', this.type(element.type.name));
    if (element.kind !== 'consumer') return;
    for (const name of new Set(element.uses.map((use) => use.element.name))) {
      this.edge(
        node,
        'USES',
        this.type(name) ?? this.find(name, 'sharedProperty', 'function', 'actionType'),
      );
    }
  }

  /** A property stands with the type that declares it. Its heirs reach it by `EXTENDS`. */
  private addProperty(owner: MetaNode, ownerName: string, property: EffectiveProperty): void {
    if (property.declaredOn !== ownerName) return;
    const { name, domain, metadata, unique, shared } = property;
    const facts = {
      type: domain.base,
      required: isRequired(property),
      many: isMany(property),
      unique,
    };
    const node = this.node('Property', name, { ...factsOf(metadata), owner: ownerName, ...facts });
    this.edge(node, 'BELONGS_TO', owner);
    this.edge(
      node,
      'USES',
      shared
        ? this.find(name, 'sharedProperty')
        : this.find(domain.typeName, 'valueType', 'struct'),
    );
  }

  private addRoles(link: MetaNode, type: EffectiveLinkType): void {
    const stored = layoutOf(this.model).types.get(type.name);
    const ends =
      stored?.entity === 'edge' ? stored : { sourceRole: SOURCE_ROLE, targetRole: TARGET_ROLE };
    for (const { name, cardinality, players } of type.roles.values()) {
      const role = this.node('Role', name, {
        owner: type.name,
        cardinality: formatCardinality(cardinality),
      });
      this.edge(role, 'BELONGS_TO', link);
      for (const player of players.map((own) => this.type(own.name))) {
        this.edge(role, 'PLAYED_BY', player);
        if (name === ends.sourceRole) this.edge(link, 'SOURCE', player);
        if (name === ends.targetRole) this.edge(link, 'TARGET', player);
      }
    }
  }
}

export async function metaGraphOf(
  space: MirroredSpace,
  pause: Pause,
): Promise<{ nodes: MetaNode[]; edges: MetaEdge[] }> {
  const graph = new MetaGraph(space);
  await graph.fill(pause);
  return { nodes: graph.nodes, edges: graph.edges };
}
