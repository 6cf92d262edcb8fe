import { Parser } from 'n3';
import { expect, it } from 'vitest';
import { modelOf } from '@/testing/schema';
import { owlOf, printJsonLd, printTurtle } from '.';
import { PREFIXES } from './terms';

const BASE = 'https://example.com/o#';
const model = modelOf(`object_type: party
skos: { concept: true, scheme: 'https://example.com/scheme' }
---
object_type: 顧客
extends: party
description: "Says \\"hi\\"\\nand \\\\ more."
skos: { concept: true, exact_match: ['https://schema.org/Person'] }
primary_key: code
properties:
  code: { type: integer, min: 1 }
  tier: { type: string, values: [gold, silver] }
---
link_type: refers
from: 顧客
to: party
cardinality: many_to_one
---
link_type: deal
roles: { buyer: party, seller: party, broker: { players: [顧客, deal] } }
`);
const document = owlOf(model, {
  name: 'Shop',
  description: '',
  version: '1.2.0',
  base: 'https://example.com/o',
});

function short({ termType, value }) {
  if (termType === 'BlankNode') return '_';
  const [prefix, start] =
    Object.entries({ '': BASE, ...PREFIXES }).find(([, iri]) => value.startsWith(iri)) ?? [];
  return start ? `${prefix}:${value.slice(start.length)}` : value;
}

const triples = new Parser()
  .parse(printTurtle(document))
  .map(({ subject, predicate, object }) => [subject, predicate, object].map(short).join(' '));

it('says the model in OWL and SKOS, as Turtle that a parser reads', () => {
  expect(triples).toEqual(
    expect.arrayContaining([
      'https://example.com/o owl:versionInfo 1.2.0',
      ':顧客 rdfs:subClassOf :party',
      ':顧客 rdfs:comment Says "hi"\nand \\ more.',
      ':顧客 rdf:type skos:Concept',
      ':顧客 skos:broader :party',
      ':顧客 skos:exactMatch https://schema.org/Person',
      ':party skos:inScheme https://example.com/scheme',
      ':顧客.code rdfs:domain :顧客',
      '_ xsd:minInclusive 1',
      '_ rdf:first gold',
      ':refers rdf:type owl:FunctionalProperty',
      ':refers rdfs:range :party',
      ':deal rdf:type owl:Class',
      ':deal.buyer rdfs:range :party',
    ]),
  );
});

it('says as much in JSON-LD', () => {
  // A list is two triples an item; any other member is one a value.
  const count = (value) => {
    if (value['@list']) return value['@list'].reduce((sum, item) => sum + 2 + count(item), 0);
    if (typeof value === 'string' || '@value' in value) return 0;
    const values = Object.entries(value).flatMap(([key, objects]) =>
      key === '@id' ? [] : objects,
    );
    return values.reduce((sum, object) => sum + 1 + count(object), 0);
  };
  const graph = JSON.parse(printJsonLd(document))['@graph'];
  expect(graph.reduce((sum, node) => sum + count(node), 0)).toBe(triples.length);
  expect(graph.find((node) => node['@id'] === `${BASE}顧客`)['skos:exactMatch']).toEqual({
    '@id': 'https://schema.org/Person',
  });
});
