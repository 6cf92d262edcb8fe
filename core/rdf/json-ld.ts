import { byPredicate, PREFIXES } from './terms';
import type { RdfDocument, Term } from './terms';

function oneOrAll<Value>(values: Value[]): Value | Value[] | undefined {
  return values.length > 1 ? values : values[0];
}

function valueOf(term: Term): unknown {
  if ('known' in term) return { '@id': term.known };
  if ('iri' in term) return { '@id': term.iri };
  if ('list' in term) return { '@list': term.list.map(valueOf) };
  if ('text' in term)
    return term.datatype ? { '@value': term.text, '@type': term.datatype } : term.text;
  const members = byPredicate(term.statements).map(([predicate, objects]) => [
    predicate,
    oneOrAll(objects.map(valueOf)),
  ]);
  return { '@id': term.id, '@type': oneOrAll(term.types), ...Object.fromEntries(members) };
}

export function printJsonLd({ resources }: RdfDocument): string {
  return `${JSON.stringify({ '@context': PREFIXES, '@graph': resources.map(valueOf) }, null, 2)}\n`;
}
