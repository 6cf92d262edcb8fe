import type { BaseType, Domain } from '@/core/model';
import type { Known, Resource, Term } from './terms';

const DATATYPES: Record<BaseType, Known> = {
  string: 'xsd:string',
  integer: 'xsd:long',
  double: 'xsd:double',
  decimal: 'xsd:decimal',
  boolean: 'xsd:boolean',
  date: 'xsd:date',
  datetime: 'xsd:dateTime',
  datetime_tz: 'xsd:dateTimeStamp',
  duration: 'xsd:duration',
  json: 'rdf:JSON',
  geo_point: 'xsd:string',
};

/** Patterns are left out: XML Schema's dialect is another than the one they are written in. */
export function dataRangeOf({ base = 'string', values, min, max }: Domain): Term {
  const datatype = DATATYPES[base];
  const literal = (text: string): Term => ({
    text,
    datatype: base === 'string' ? undefined : datatype,
  });
  const facet = (name: Known, bound: string | undefined): Resource[] =>
    bound === undefined ? [] : [{ types: [], statements: [[name, literal(bound)]] }];
  if (values)
    return { types: ['rdfs:Datatype'], statements: [['owl:oneOf', { list: values.map(literal) }]] };
  const facets = [...facet('xsd:minInclusive', min), ...facet('xsd:maxInclusive', max)];
  if (facets.length === 0 || base === 'string') return { known: datatype };
  return {
    types: ['rdfs:Datatype'],
    statements: [
      ['owl:onDatatype', { known: datatype }],
      ['owl:withRestrictions', { list: facets }],
    ],
  };
}
