import { byPredicate, PREFIXES } from './terms';
import type { RdfDocument, Resource, Term } from './terms';

const PLAIN_NAME = /^[A-Za-z_]([\w.-]*\w)?$/;

export function printTurtle({ base, resources }: RdfDocument): string {
  function iri(whole: string): string {
    const local = whole.slice(base.length);
    return whole.startsWith(base) && PLAIN_NAME.test(local) ? `:${local}` : `<${whole}>`;
  }

  function term(object: Term): string {
    if ('known' in object) return object.known;
    if ('iri' in object) return iri(object.iri);
    if ('list' in object) return `( ${object.list.map(term).join(' ')} )`;
    if ('types' in object) return `[ ${predicates(object).join(' ; ')} ]`;
    // Every escape of JSON is one of Turtle too.
    return JSON.stringify(object.text) + (object.datatype ? `^^${object.datatype}` : '');
  }

  function predicates({ types, statements }: Resource): string[] {
    const lines = byPredicate(statements).map(
      ([predicate, objects]) => `${predicate} ${objects.map(term).join(',\n    ')}`,
    );
    return types.length > 0 ? [`a ${types.join(', ')}`, ...lines] : lines;
  }

  const prefixes = Object.entries({ '': base, ...PREFIXES }).map(
    ([name, start]) => `@prefix ${name}: <${start}> .`,
  );
  const blocks = resources.map(
    (resource) => `${iri(resource.id!)} ${predicates(resource).join(' ;\n  ')} .`,
  );
  return `${[prefixes.join('\n'), ...blocks].join('\n\n')}\n`;
}
