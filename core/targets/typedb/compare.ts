import { printClause, withAnnotations } from './clause';
import type { Clause, Outline } from './clause';

export interface Difference {
  /** A clause's id, `fun name` or `struct name`. */
  id: string;
  /** As TypeQL. One of the two is absent when only one side has it. */
  expected?: string;
  actual?: string;
  /** The statement that defines what the store has, with its documentation. */
  definition?: string;
  clauses?: { expected?: Clause; actual?: Clause };
}

interface Spelling {
  text: string;
  meaning: string;
  definition: string;
}

function textsOf({ clauses, structs, functions }: Outline): Map<string, Spelling> {
  const texts = new Map<string, Spelling>();
  for (const [id, clause] of clauses) {
    const text = printClause(withAnnotations(clause, (category) => !/^@(doc|meta)/.test(category)));
    texts.set(id, { text, meaning: text, definition: `${printClause(clause)};` });
  }
  for (const [name, { text }] of structs)
    texts.set(`struct ${name}`, { text, meaning: text, definition: text });
  for (const [name, { text: definition, signature, body }] of functions) {
    texts.set(`fun ${name}`, { text: `fun ${name}`, meaning: signature + body, definition });
  }
  return texts;
}

/** Documentation is left out: it constrains nothing. */
export function compareOutlines(expected: Outline, actual: Outline): Difference[] {
  const [wanted, found] = [textsOf(expected), textsOf(actual)];
  return [...new Set([...wanted.keys(), ...found.keys()])]
    .filter((id) => wanted.get(id)?.meaning !== found.get(id)?.meaning)
    .map((id) => ({
      id,
      expected: wanted.get(id)?.text,
      actual: found.get(id)?.text,
      definition: found.get(id)?.definition,
      clauses: { expected: expected.clauses.get(id), actual: actual.clauses.get(id) },
    }));
}

/** The part of `live` that one of `known` also has. A release leaves the rest alone. */
export function knownPart(live: Outline, known: readonly Outline[]): Outline {
  const part = <Value>(of: (outline: Outline) => ReadonlyMap<string, Value>): Map<string, Value> =>
    new Map([...of(live)].filter(([id]) => known.some((outline) => of(outline).has(id))));
  return {
    clauses: part(({ clauses }) => clauses),
    structs: part(({ structs }) => structs),
    functions: part(({ functions }) => functions),
  };
}
