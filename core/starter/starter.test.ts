import { describe, expect, it } from 'vitest';
import { modelOf } from '@/testing/schema';
import { startSchema } from '.';

function start(path, text, taken?) {
  const { file, notes } = startSchema({ path, text }, taken);
  return { model: modelOf([file]), notes: notes.join('\n'), file };
}

function typesOf({ properties }) {
  return Object.fromEntries([...properties].map(([name, { domain }]) => [name, domain.base]));
}

describe('from CSV', () => {
  it('tells each column’s type and the key, and maps the file to the type', () => {
    const { model, notes } = start(
      'data/Customer List.csv',
      'Customer ID,firstName,zip,age,balance,joined,seen,active,年齢,__proto__\n' +
        '1,"Ana, B",01234,31,1.50,2024-01-31,2024-01-31T10:00:00Z,true,3,x\n' +
        '2,Bo,99999,,2,2024-02-01,2024-01-31T10:00:00+02:00,FALSE,4,y\n',
    );
    const type = model.objectTypes.get('customer_list');
    expect(typesOf(type)).toEqual({
      customer_id: 'integer',
      first_name: 'string',
      zip: 'string',
      age: 'integer',
      balance: 'decimal',
      joined: 'date',
      seen: 'datetime_tz',
      active: 'boolean',
      年齢: 'integer',
      proto: 'string',
    });
    expect(type.keys).toEqual([['customer_id']]);
    expect(model.schema.elements.source.get('customer_list_file').columns[0].column).toBe(
      'Customer ID',
    );
    expect(notes).toContain('primary key');
  });

  it('reads a spreadsheet’s export, and says what it passed over or guessed', () => {
    const { model, notes, file } = start(
      'a.csv',
      'Sales 2024;;;\r\n;;;\r\nprice;day;;price\r\n1,50;31.01.2024;x;1\r\n1.200,00;01.02.2024;;2\r\n',
      { names: ['a'], paths: ['A.yaml'] },
    );
    expect(typesOf(model.objectTypes.get('a_2'))).toEqual({ price: 'decimal', day: 'date' });
    expect(file.path).toBe('a_2.yaml');
    for (const said of [
      'Sales 2024',
      'decimal mark',
      'day and month',
      'Column 3 has no name',
      'Column 4 repeats',
    ]) {
      expect(notes).toContain(said);
    }
  });

  it.each([
    ['', /empty/],
    ['1,2\n3,4\n', /first row holds values/],
    ['a,b\n"open,2\n', /line 2/],
  ])('refuses %j', (text, cause) => expect(() => start('a.csv', text)).toThrow(cause));
});

describe('from Turtle', () => {
  const PREFIXES = `@prefix : <http://example.com/shop#> .
    @prefix o: <http://www.w3.org/2002/07/owl#> .
    @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
    @prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n`;

  it('carries over classes, properties, links, restrictions and keys, and lists the rest', () => {
    const { model, notes } = start(
      'shop.ttl',
      `${PREFIXES}
      :Party a o:Class ; o:hasKey (:taxId) .
      :Person a o:Class ; rdfs:label "Personne"@fr, "Person"@en ; rdfs:comment "A human." ; o:disjointWith :Firm ;
        rdfs:subClassOf :Party, :Animal, [ a o:Restriction ; o:onProperty :name ; o:cardinality 1 ] .
      :Firm rdfs:subClassOf :Party .
      :taxId a o:DatatypeProperty ; rdfs:domain :Party ; rdfs:range xsd:string .
      :name a o:DatatypeProperty ; rdfs:domain [ o:unionOf (:Person :Firm) ] .
      :age a o:DatatypeProperty, o:FunctionalProperty ; rdfs:domain :Person ; rdfs:range xsd:nonNegativeInteger .
      :worksFor a o:ObjectProperty, o:FunctionalProperty, o:IrreflexiveProperty ; rdfs:domain :Person ; rdfs:range :Firm .
      :employs a o:ObjectProperty ; o:inverseOf :worksFor .
      :relatedTo a o:ObjectProperty .
      :ana a :Person ; :age 31 .`,
    );
    const person = model.objectTypes.get('person');
    expect(person).toMatchObject({ ancestors: ['party'], keys: [['tax_id']] });
    expect(person.metadata).toMatchObject({
      displayName: 'Person',
      description: 'A human.',
      skos: { exactMatch: ['http://example.com/shop#Person'] },
    });
    expect(person.properties.get('age')).toMatchObject({
      domain: { base: 'integer', min: '0' },
      cardinality: { max: 1 },
    });
    expect(person.properties.get('name')).toMatchObject({
      shared: true,
      cardinality: { min: 1, max: 1 },
    });
    expect(model.objectTypes.get('firm').properties.get('name').cardinality.max).toBe(null);
    expect([...model.linkTypes.keys()]).toEqual(['works_for']);
    expect(model.linkTypes.get('works_for').roles.get('source').players).toEqual([
      { name: 'person', cardinality: { min: 0, max: 1 } },
    ]);
    for (const said of [
      'owl:disjointWith',
      '`rdfs:subClassOf`, of `Person`',
      'further language',
      'IrreflexiveProperty',
      '`employs`',
      '`relatedTo`',
      '`ana`',
    ]) {
      expect(notes).toContain(said);
    }
    expect(notes).not.toMatch(/rdfs:domain|rdfs:comment|restriction/);
  });

  it('makes a hierarchy of SKOS concepts, and cuts a cycle', () => {
    const { model, notes } = start(
      'ontology.ttl',
      `${PREFIXES}
      :c1 a skos:Concept ; skos:prefLabel "Hot drink" ; skos:inScheme :menu ; skos:narrower :c2 ; skos:broader :c2 .
      :c2 a skos:Concept ; skos:prefLabel "Tea" ; skos:broader :c1 ; skos:altLabel "Cha" .`,
    );
    expect(model.objectTypes.get('tea').ancestors).toEqual(['hot_drink']);
    expect(model.objectTypes.get('hot_drink').metadata.skos).toMatchObject({
      concept: true,
      scheme: 'http://example.com/shop#menu',
    });
    expect(notes).toContain('`skos:broader`, of `c1`');
    expect(notes).toContain('skos:altLabel');
  });

  it.each([
    [`${PREFIXES}:a a o:Class`, /line 6/],
    ['<?xml version="1.0"?>', /RDF\/XML/],
    [PREFIXES, /no class/],
  ])('refuses what is no vocabulary', (text, cause) =>
    expect(() => start('a.ttl', text)).toThrow(cause),
  );
});
