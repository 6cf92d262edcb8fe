import { Parser } from 'n3';
import { listOfNames, UnusableFile } from '../starter';
import { localName, shortForm } from './vocabulary';

export interface Triple {
  /** An IRI, or `_:` and a label for a blank node. */
  subject: string;
  /** In short form. */
  predicate: string;
  /** As a subject is written, or a literal's text. */
  object: string;
  /** Present for a literal; empty where it has no language. */
  language?: string;
}

export function isBlankNode(term: string): boolean {
  return term.startsWith('_:');
}

function parseTurtle(text: string): Triple[] {
  if (/^\s*<(\?xml|rdf:RDF)/.test(text))
    throw new UnusableFile('It is RDF/XML. Save it as Turtle.');
  try {
    return new Parser({ format: 'text/turtle' })
      .parse(text)
      .map(({ subject, predicate, object }) => ({
        subject: subject.id,
        predicate: shortForm(predicate.value),
        ...(object.termType === 'Literal'
          ? { object: object.value, language: object.language }
          : { object: object.id }),
      }));
  } catch (error) {
    throw new UnusableFile(`It cannot be read as Turtle. ${(error as Error).message}`);
  }
}

/** A file's statements. Each is ticked off when it is used, so that what is left over can be told. */
export class Triples {
  readonly all: Triple[];
  private readonly bySubject = new Map<string, Triple[]>();
  private readonly used = new Set<Triple>();

  constructor(text: string) {
    this.all = parseTurtle(text);
    for (const triple of this.all) {
      if (!this.bySubject.get(triple.subject)?.push(triple))
        this.bySubject.set(triple.subject, [triple]);
    }
  }

  /** Ticks nothing off. */
  find(subject: string, ...predicates: string[]): Triple[] {
    const own = this.bySubject.get(subject) ?? [];
    return predicates.flatMap((predicate) =>
      own.filter((triple) => triple.predicate === predicate),
    );
  }

  use(triple: Triple): string {
    this.used.add(triple);
    return triple.object;
  }

  take(subject: string, ...predicates: string[]): string[] {
    return this.find(subject, ...predicates).map((triple) => this.use(triple));
  }

  /** Whether it has one of these types. */
  takeType(subject: string, ...types: string[]): boolean {
    const found = this.find(subject, 'rdf:type').filter(({ object }) =>
      types.includes(shortForm(object)),
    );
    return found.map((triple) => this.use(triple)).length > 0;
  }

  /** The named things of these types. */
  ofType(...types: string[]): string[] {
    const typed = this.all.filter(
      ({ predicate, object }) => predicate === 'rdf:type' && types.includes(shortForm(object)),
    );
    return [...new Set(typed.map(({ subject }) => subject))].filter(
      (subject) => !isBlankNode(subject),
    );
  }

  /** One text: that without a language or in English, where there is a choice. */
  takeText(subject: string, ...predicates: string[]): string | undefined {
    const texts = this.find(subject, ...predicates).filter(
      ({ language }) => language !== undefined,
    );
    const chosen = texts.find(({ language }) => /^(en\b|$)/.test(language!)) ?? texts[0];
    return (chosen && this.use(chosen).trim()) || undefined;
  }

  list(head: string | undefined): string[] {
    const cells = new Set(head === undefined ? [] : [head]);
    for (const cell of cells)
      this.find(cell, 'rdf:rest').forEach(({ object }) => cells.add(object));
    return [...cells].flatMap((cell) => this.find(cell, 'rdf:first').map(({ object }) => object));
  }

  /** A class, or the members of a union of classes. */
  alternatives(term: string): string[] {
    const [union] = isBlankNode(term) ? this.find(term, 'owl:unionOf') : [];
    return union ? this.list(union.object) : [term];
  }

  /** A blank node's statements are told by the one statement that leads to it. */
  describeUnused(): string[] {
    const subjects = new Map<string, string[]>();
    for (const triple of this.all) {
      const { subject, predicate, object, language } = triple;
      const isAxiom = predicate === 'rdf:type' && /^owl:(All|Axiom)/.test(shortForm(object));
      if (this.used.has(triple) || (isBlankNode(subject) && !isAxiom)) continue;
      let what = `\`${predicate}\``;
      const isFurther =
        language !== undefined &&
        this.find(subject, predicate).some((other) => this.used.has(other));
      if (predicate === 'rdf:type') what = `\`a ${shortForm(object)}\``;
      else if (isFurther) what += ' in a further language or wording';
      else if (isBlankNode(object)) what += ' with a restriction or expression';
      if (!subjects.get(what)?.push(subject)) subjects.set(what, [subject]);
    }
    return [...subjects].map(([what, all]) => {
      const named = all.filter((subject) => !isBlankNode(subject)).map(localName);
      return `Not carried over: ${what}${named.length > 0 ? `, of ${listOfNames(named)}` : ''}.`;
    });
  }
}
