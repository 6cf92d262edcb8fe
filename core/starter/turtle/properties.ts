import { newDefinition, newLinkType, newProperty, refTo } from '@/core/edit';
import { EXACTLY_ONE, intersectCardinalities, OPTIONAL, UNBOUNDED } from '@/core/model';
import type { Cardinality, Element, ObjectType, Property } from '@/core/model';
import { Namespace } from '../names';
import { listOfNames } from '../starter';
import { DOMAIN, lineageOf, metadataOf, RANGE, wordsFor } from './classes';
import { readDatatype } from './datatypes';
import { readRestrictions } from './restrictions';
import type { Restriction } from './restrictions';
import { isBlankNode } from './triples';
import type { Triples } from './triples';
import { isBuiltIn, localName } from './vocabulary';

const PROPERTY_TYPES = ['rdf:Property', 'owl:ObjectProperty', 'owl:DatatypeProperty'];

/** Turns RDF's properties into properties of the types, shared properties and link types. */
export class PropertyReader {
  readonly elements: Element[] = [];
  private readonly restrictions: Map<string, Restriction[]>;
  private readonly byName: Map<string, ObjectType>;
  private readonly propertyNames = new Namespace('column');
  private readonly nameOf = new Map<string, string>();
  private readonly linked = new Set<string>();
  private readonly remarks = new Map<string, string[]>();

  constructor(
    private readonly triples: Triples,
    private readonly types: Map<string, ObjectType>,
    private readonly names: Namespace,
  ) {
    this.restrictions = readRestrictions(triples);
    this.byName = new Map([...types.values()].map((type) => [type.name, type]));
  }

  /** Gives the notes. */
  read(): string[] {
    const { triples } = this;
    const implied = triples.all
      .filter(({ predicate }) => DOMAIN.includes(predicate))
      .map(({ subject }) => subject);
    for (const iri of new Set([
      ...triples.ofType(...PROPERTY_TYPES),
      ...implied,
      ...this.restrictions.keys(),
    ])) {
      if (isBlankNode(iri) || isBuiltIn(iri)) continue;
      const isLink =
        triples.takeType(iri, 'owl:ObjectProperty') || this.ends(iri, RANGE).length > 0;
      triples.takeType(iri, ...PROPERTY_TYPES);
      if (isLink) this.readLink(iri);
      else this.readValue(iri);
    }
    for (const [iri, type] of this.types) this.readKey(iri, type);
    return [...this.remarks].map(
      ([remark, iris]) => `${remark}: ${listOfNames(iris.map(localName))}.`,
    );
  }

  private remark(iri: string, remark: string): void {
    if (!this.remarks.get(remark)?.push(iri)) this.remarks.set(remark, [iri]);
  }

  /** The types at one end of a property: as stated, or else as its restrictions imply. */
  private ends(iri: string, predicates: string[]): ObjectType[] {
    const typesOf = (term: string | undefined): ObjectType[] =>
      term === undefined
        ? []
        : this.triples.alternatives(term).flatMap((one) => this.types.get(one) ?? []);
    const stated = this.triples.find(iri, ...predicates).flatMap((triple) => {
      const types = typesOf(triple.object);
      if (types.length > 0) this.triples.use(triple);
      return types;
    });
    const implied = (this.restrictions.get(iri) ?? []).flatMap(({ owner, filler }) =>
      typesOf(predicates === DOMAIN ? owner : filler),
    );
    const all = new Set(stated.length > 0 ? stated : implied);
    return [...all].filter(
      (type) =>
        !lineageOf(type, this.byName)
          .slice(1)
          .some((above) => all.has(above)),
    );
  }

  private cardinalityOn(type: ObjectType, iri: string, usual: Cardinality): Cardinality {
    const own = (this.restrictions.get(iri) ?? []).filter(
      ({ owner }) => this.types.get(owner) === type,
    );
    const cardinality = own.reduce(
      (sum, one) => intersectCardinalities(sum, one.cardinality),
      usual,
    );
    if (cardinality.min > (cardinality.max ?? Infinity)) return usual;
    for (const { triple } of own) this.triples.use(triple);
    return cardinality;
  }

  private readValue(iri: string): void {
    const { triples } = this;
    const owners = this.ends(iri, DOMAIN);
    const [range] = triples.find(iri, ...RANGE);
    const { base, constraints, isExact } = readDatatype(
      triples,
      range ? triples.use(range) : this.restrictions.get(iri)?.[0]?.filler,
    );
    if (!isExact)
      this.remark(iri, 'These have a datatype with no exact counterpart, and a wider one here');
    const metadata = metadataOf(triples, iri);
    const isShared = owners.length !== 1;
    const words = wordsFor(iri, metadata);
    const name = this.propertyNames.claim(isShared ? this.names.claim(words) : words);
    this.nameOf.set(iri, name);
    if (isShared) {
      const definition = newDefinition(name, metadata);
      this.elements.push({
        ...definition,
        kind: 'sharedProperty',
        abstract: false,
        independent: false,
        type: refTo(base),
        constraints,
      });
    }
    if (owners.length === 0)
      this.remark(iri, 'These have no domain, so they are shared properties that no type has yet');
    const usual = triples.takeType(iri, 'owl:FunctionalProperty') ? OPTIONAL : UNBOUNDED;
    const unique = triples.takeType(iri, 'owl:InverseFunctionalProperty');
    for (const owner of owners) {
      const cardinality = this.cardinalityOn(owner, iri, usual);
      const property: Property = isShared
        ? { ...newDefinition(name), shared: true, constraints: {} }
        : { ...newProperty(name, base, metadata), constraints };
      owner.properties.push({
        ...property,
        unique,
        cardinality: cardinality === OPTIONAL ? undefined : cardinality,
      });
      if (cardinality === UNBOUNDED)
        this.remark(iri, 'These are not functional, so they take many values');
    }
  }

  private readLink(iri: string): void {
    const { triples } = this;
    const inverses = triples.all.filter(
      ({ predicate, subject, object }) =>
        predicate === 'owl:inverseOf' && (subject === iri || object === iri),
    );
    if (
      inverses.some(({ subject, object }) => this.linked.has(subject) || this.linked.has(object))
    ) {
      inverses.forEach((triple) => triples.use(triple));
      triples.take(iri, ...DOMAIN, ...RANGE);
      return this.remark(
        iri,
        'These were left out, as each is the inverse of a link that can be followed both ways',
      );
    }
    const [from, to] = [this.ends(iri, DOMAIN), this.ends(iri, RANGE)];
    if (from.length === 0 || to.length === 0)
      return this.remark(iri, 'These were left out, as a link needs a class at both ends');
    const isFunctional = triples.takeType(iri, 'owl:FunctionalProperty');
    const sources = triples.takeType(iri, 'owl:InverseFunctionalProperty') ? 'one' : 'many';
    const metadata = metadataOf(triples, iri);
    const namesOf = (types: ObjectType[]): string[] => types.map(({ name }) => name);
    const link = newLinkType(
      this.names.claim(wordsFor(iri, metadata)),
      namesOf(from),
      namesOf(to),
      `${sources}_to_many`,
      metadata,
    );
    link.roles[0]!.players.forEach((player, index) => {
      const cardinality = this.cardinalityOn(
        from[index]!,
        iri,
        isFunctional ? OPTIONAL : UNBOUNDED,
      );
      if (cardinality !== UNBOUNDED) player.cardinality = cardinality;
    });
    this.linked.add(iri);
    this.elements.push(link);
  }

  private readKey(iri: string, type: ObjectType): void {
    const [stated] = this.triples.find(iri, 'owl:hasKey');
    const parts = this.triples
      .list(stated?.object)
      .map((part) => type.properties.find(({ name }) => name === this.nameOf.get(part)));
    if (!stated || parts.length === 0 || parts.includes(undefined)) return;
    this.triples.use(stated);
    for (const part of parts) part!.cardinality = parts.length > 1 ? EXACTLY_ONE : undefined;
    type.primaryKey = parts.map((part) => refTo(part!.name));
  }
}
