import type { BaseType } from '@/core/model';

const PREFIXES = new Map([
  ['http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf'],
  ['http://www.w3.org/2000/01/rdf-schema#', 'rdfs'],
  ['http://www.w3.org/2002/07/owl#', 'owl'],
  ['http://www.w3.org/2004/02/skos/core#', 'skos'],
  ['http://www.w3.org/2001/XMLSchema#', 'xsd'],
  ['http://purl.org/dc/terms/', 'dct'],
  ['http://purl.org/dc/elements/1.1/', 'dct'],
  ['http://schema.org/', 'schema'],
  ['https://schema.org/', 'schema'],
]);

export function localName(iri: string): string {
  const name = /[^#/:]*(?=[#/:]*$)/.exec(iri)![0];
  return name.replace(
    /(%[\dA-F]{2})+/gi,
    (escaped) => new URLSearchParams(`=${escaped}`).get('') ?? '',
  );
}

/** `owl:Class` for a term of a known vocabulary, whatever prefix the file gives it; else the IRI. */
export function shortForm(iri: string): string {
  const cut = Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1;
  const prefix = PREFIXES.get(iri.slice(0, cut));
  return prefix ? `${prefix}:${iri.slice(cut)}` : iri;
}

/** A term of RDF, RDFS, OWL, SKOS or XSD themselves, rather than of a domain. */
export function isBuiltIn(iri: string): boolean {
  return /^(rdfs?|owl|skos|xsd):/.test(shortForm(iri));
}

const DATATYPES: [BaseType, string][] = [
  [
    'string',
    'xsd:string xsd:normalizedString xsd:token xsd:anyURI xsd:language xsd:Name xsd:NCName xsd:NMTOKEN rdfs:Literal rdf:langString rdf:PlainLiteral schema:Text schema:URL',
  ],
  [
    'integer',
    'xsd:integer xsd:int xsd:long xsd:short xsd:byte xsd:nonNegativeInteger xsd:positiveInteger xsd:nonPositiveInteger xsd:negativeInteger xsd:unsignedInt xsd:unsignedLong xsd:unsignedShort xsd:unsignedByte xsd:gYear schema:Integer',
  ],
  ['double', 'xsd:double xsd:float owl:real schema:Float schema:Number'],
  ['decimal', 'xsd:decimal'],
  ['boolean', 'xsd:boolean schema:Boolean'],
  ['date', 'xsd:date schema:Date'],
  ['datetime', 'xsd:dateTime schema:DateTime'],
  ['datetime_tz', 'xsd:dateTimeStamp'],
  ['duration', 'xsd:duration xsd:dayTimeDuration xsd:yearMonthDuration'],
  ['json', 'rdf:JSON'],
];

const BASE_TYPES = new Map(
  DATATYPES.flatMap(([base, names]) => names.split(' ').map((name) => [name, base] as const)),
);

export function baseTypeOf(iri: string): BaseType | undefined {
  return BASE_TYPES.get(shortForm(iri));
}

/** The bound that an integer datatype has by its name. */
export const IMPLIED_BOUNDS = new Map<string, { min?: string; max?: string }>([
  ['xsd:nonNegativeInteger', { min: '0' }],
  ['xsd:positiveInteger', { min: '1' }],
  ['xsd:nonPositiveInteger', { max: '0' }],
  ['xsd:negativeInteger', { max: '-1' }],
]);
