import { allTypes, subtypesOf } from '@/core/model';
import type {
  Cardinality,
  EffectiveLinkType,
  EffectiveProperty,
  EffectiveRole,
} from '@/core/model';
import type { EffectiveType, Metadata, Model } from '@/core/model';
import { layoutOf } from '@/core/targets';
import type { EdgeLayout } from '@/core/targets';
import { dataRangeOf } from './datatypes';
import { safeIri } from './terms';
import type { Known, RdfDocument, Resource, Statement, Term } from './terms';

export interface OntologyFacts {
  name: string;
  description: string;
  version: string;
  base: string;
}

function said(predicate: Known, text: string | undefined): Statement[] {
  return text ? [[predicate, { text }]] : [];
}

function restrictions(property: string, { min, max }: Cardinality): Statement[] {
  const bounds: [Known, number | null][] = [
    ['owl:minCardinality', min || null],
    ['owl:maxCardinality', max],
  ];
  return bounds.flatMap(([bound, count]): Statement[] => {
    if (count === null) return [];
    const statements: Statement[] = [
      ['owl:onProperty', { iri: property }],
      [bound, { text: String(count), datatype: 'xsd:nonNegativeInteger' }],
    ];
    return [['rdfs:subClassOf', { types: ['owl:Restriction'], statements }]];
  });
}

class Ontology {
  readonly resources: Resource[] = [];
  private readonly schemes = new Set<string>();

  constructor(
    private readonly model: Model,
    private readonly base: string,
  ) {
    for (const [name, properties] of model.interfaces) {
      const { metadata } = model.schema.elements.interface.get(name)!;
      this.addClass(name, metadata, [], properties);
    }
    for (const type of allTypes(model)) {
      const edge = this.plainEdge(type);
      if (edge && type.kind === 'linkType') this.addPlainLink(type, edge);
      else this.addType(type);
    }
    for (const { name, metadata, ancestors, domain } of model.sharedProperties.values()) {
      const range: Statement[] = domain.base ? [['rdfs:range', dataRangeOf(domain)]] : [];
      this.add([name], ['owl:DatatypeProperty'], metadata, [
        ...this.refer('rdfs:subPropertyOf', ancestors.slice(0, 1)),
        ...range,
      ]);
    }
    for (const id of this.schemes)
      this.resources.push({ id, types: ['skos:ConceptScheme'], statements: [] });
  }

  /** A member of a type is `type.member`. */
  private iri(...names: string[]): string {
    return (
      this.base +
      names
        .map((name) =>
          safeIri(name.replace(/[%#?/.]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)),
        )
        .join('.')
    );
  }

  private outside(name: string): string {
    return /^[a-z][a-z\d+.-]*:/i.test(name) ? safeIri(name) : this.iri(name);
  }

  private refer(predicate: Known, names: string[]): Statement[] {
    return names.map((name) => [predicate, { iri: this.iri(name) }]);
  }

  private add(path: string[], types: Known[], metadata: Metadata, statements: Statement[]): void {
    const { displayName, description, deprecated, skos = {} } = metadata;
    const label = displayName ?? path.at(-1);
    const schemes = skos.scheme === undefined ? [] : [skos.scheme];
    for (const scheme of schemes) this.schemes.add(this.outside(scheme));
    const links = (predicate: Known, iris: string[] = []): Statement[] =>
      iris.map((iri) => [predicate, { iri: this.outside(iri) }]);
    const deprecation: Statement[] = deprecated
      ? [['owl:deprecated', { text: 'true', datatype: 'xsd:boolean' }]]
      : [];
    this.resources.push({
      id: this.iri(...path),
      types: skos.concept ? [...types, 'skos:Concept'] : types,
      statements: [
        ...said('rdfs:label', label),
        ...said('rdfs:comment', description),
        ...deprecation,
        ...statements,
        ...(skos.concept
          ? [...said('skos:prefLabel', label), ...said('skos:definition', description)]
          : []),
        ...links('skos:inScheme', schemes),
        ...links('skos:exactMatch', skos.exactMatch),
        ...links('skos:closeMatch', skos.closeMatch),
      ],
    });
  }

  private propertyIri({ name, shared, declaredOn }: EffectiveProperty): string {
    return shared ? this.iri(name) : this.iri(declaredOn, name);
  }

  private addClass(
    name: string,
    metadata: Metadata,
    statements: Statement[],
    properties: Map<string, EffectiveProperty>,
  ): void {
    const own = [...properties.values()].filter(({ declaredOn }) => declaredOn === name);
    const bounds = own.flatMap((property) =>
      restrictions(this.propertyIri(property), property.cardinality),
    );
    this.add([name], ['owl:Class'], metadata, [...statements, ...bounds]);
    for (const property of own.filter(({ shared }) => !shared)) {
      const range: Statement = ['rdfs:range', dataRangeOf(property.domain)];
      this.add([name, property.name], ['owl:DatatypeProperty'], property.metadata, [
        ...this.refer('rdfs:domain', [name]),
        range,
      ]);
    }
  }

  private addType(type: EffectiveType): void {
    const { name, metadata, properties, ancestors, declaration } = type;
    const roles =
      type.kind === 'linkType'
        ? [...type.roles.values()].filter(({ declaredOn }) => declaredOn === name)
        : [];
    const parent = ancestors.slice(0, 1);
    const isNarrower =
      metadata.skos?.concept && this.model.objectTypes.get(parent[0] ?? '')?.metadata.skos?.concept;
    const keyOf = (key: string[]): Statement => [
      'owl:hasKey',
      { list: key.map((part) => ({ iri: this.propertyIri(properties.get(part)!) })) },
    ];
    const statements = [
      ...this.refer('rdfs:subClassOf', [
        ...parent,
        ...declaration.interfaces.map((face) => face.name),
      ]),
      ...this.refer('skos:broader', isNarrower ? parent : []),
      ...type.keys.map(keyOf),
      ...roles.flatMap((role) => restrictions(this.iri(name, role.name), role.cardinality)),
    ];
    this.addClass(name, metadata, statements, properties);
    for (const role of roles) {
      const above =
        role.specialises[0] &&
        this.model.linkTypes.get(parent[0] ?? '')?.roles.get(role.specialises[0]);
      const narrows: Statement[] = above
        ? [['rdfs:subPropertyOf', { iri: this.iri(above.declaredOn, above.name) }]]
        : [];
      const ends = [...this.refer('rdfs:domain', [name]), ...this.players('rdfs:range', role)];
      this.add([name, role.name], ['owl:ObjectProperty'], role.declaration.metadata, [
        ...narrows,
        ...ends,
      ]);
    }
  }

  private players(predicate: Known, { players }: EffectiveRole): Statement[] {
    const list = players.map(({ name }): Term => ({ iri: this.iri(name) }));
    if (list.length < 2) return list.map((only) => [predicate, only]);
    return [[predicate, { types: ['owl:Class'], statements: [['owl:unionOf', { list }]] }]];
  }

  /** A link is a property only if all of its family join two things and say nothing more. */
  private plainEdge({ name, ancestors }: EffectiveType): EdgeLayout | undefined {
    const { types } = layoutOf(this.model);
    const own = types.get(name);
    if (own?.entity !== 'edge') return undefined;
    const family = subtypesOf(this.model, ancestors.at(-1) ?? name);
    return family.every(
      (type) => types.get(type.name)!.entity === 'edge' && type.properties.size === 0,
    )
      ? own
      : undefined;
  }

  private addPlainLink(
    { name, metadata, ancestors, roles }: EffectiveLinkType,
    edge: EdgeLayout,
  ): void {
    const [source, target] = [roles.get(edge.sourceRole)!, roles.get(edge.targetRole)!];
    const isOnce = ({ players }: EffectiveRole): boolean =>
      players.length > 0 && players.every(({ cardinality }) => cardinality.max === 1);
    const types: Known[] = ['owl:ObjectProperty'];
    if (isOnce(source)) types.push('owl:FunctionalProperty');
    if (isOnce(target)) types.push('owl:InverseFunctionalProperty');
    const ends = [...this.players('rdfs:domain', source), ...this.players('rdfs:range', target)];
    this.add([name], types, metadata, [
      ...this.refer('rdfs:subPropertyOf', ancestors.slice(0, 1)),
      ...ends,
    ]);
  }
}

/** The model in OWL, with its SKOS mappings. */
export function owlOf(
  model: Model,
  { name, description, version, base: given }: OntologyFacts,
): RdfDocument {
  const base = safeIri(/[/#]$/.test(given) ? given : `${given}#`);
  const statements = [
    ...said('rdfs:label', name),
    ...said('rdfs:comment', description),
    ...said('owl:versionInfo', version),
  ];
  const header: Resource = { id: base.replace(/#$/, ''), types: ['owl:Ontology'], statements };
  return { base, resources: [header, ...new Ontology(model, base).resources] };
}
