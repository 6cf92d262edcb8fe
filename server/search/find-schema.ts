import { allElements, allTypes } from '@/core/model';
import type { Definition, Element, Model } from '@/core/model';
import { textScore, wordsOf } from '@/core/search';
import type { Field, Query } from '@/core/search';
import { excerptOf } from './results';
import type { Found, SchemaHit } from './results';

/** An element of the schema, or a property that one declares. */
export interface SchemaEntry extends Omit<SchemaHit, 'excerpts'> {
  description: string;
  fields: Field[];
  /** All its words, each after a space, for passing over it quickly. */
  words: string;
  /** What is embedded. */
  text: string;
  links: string[];
}

function spaced(name: string): string {
  return wordsOf(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).join(' ');
}

function entryOf(element: Element, property: Definition | undefined, links: string[]): SchemaEntry {
  const { name, metadata } = property ?? element;
  const { displayName = '', description = '' } = metadata;
  const title = property ? `${element.name}.${name}` : name;
  // `OrderLine` and `order_line` are each found as `order line` and as `orderline`.
  const names = [spaced(name), wordsOf(name).join(''), displayName];
  const fields = [
    ...names.map((text) => ({ text, isName: true })),
    { text: description, isName: false },
  ];
  return {
    kind: property ? 'property' : element.kind,
    element: { kind: element.kind, name: element.name },
    title,
    description,
    fields: property ? [...fields, { text: spaced(title), isName: false }] : fields,
    words: ` ${wordsOf([spaced(title), ...names, description].join(' ')).join(' ')}`,
    text: [spaced(title), displayName, description].filter(Boolean).join('\n'),
    links,
  };
}

/** By the name of a type or interface: its ties to parents, interfaces, links and players. */
function tiesOf(model: Model): Map<string, string[]> {
  const ties = new Map<string, string[]>();
  for (const type of allTypes(model)) {
    const roles = type.kind === 'linkType' ? [...type.roles.values()] : [];
    const players = roles.flatMap((role) => role.players.map(({ name }) => name));
    for (const other of [...type.ancestors.slice(0, 1), ...type.interfaces, ...players]) {
      for (const end of [type.name, other]) {
        if (!ties.has(end)) ties.set(end, []);
        ties.get(end)!.push(`${type.name} to ${other}`);
      }
    }
  }
  return ties;
}

const entriesByModel = new WeakMap<Model, SchemaEntry[]>();

export function schemaEntries(model: Model): SchemaEntry[] {
  const known = entriesByModel.get(model);
  if (known) return known;
  const ties = tiesOf(model);
  const entries = allElements(model.schema).flatMap((element) => {
    const isOwner =
      element.kind === 'objectType' || element.kind === 'linkType' || element.kind === 'interface';
    if (!isOwner) return entryOf(element, undefined, []);
    const properties = [...element.properties.values()];
    const owning = ({ name }: Definition): string => `${element.name} owns ${name}`;
    return [
      entryOf(element, undefined, [...(ties.get(element.name) ?? []), ...properties.map(owning)]),
      ...properties.map((property) => entryOf(element, property, [owning(property)])),
    ];
  });
  entriesByModel.set(model, entries);
  return entries;
}

/** A property is not found by its owner's name alone. */
function scoreOf(query: Query, { kind, fields, words }: SchemaEntry): number {
  if (!query.terms.every((term) => words.includes(` ${term}`))) return 0;
  const own = kind === 'property' ? fields.slice(0, -1) : fields;
  const isAbout = query.terms.some((term) => textScore({ ...query, terms: [term] }, own) > 0);
  return isAbout ? textScore(query, fields) : 0;
}

/** `meanings` are the entries' similarities to the query, 0 for those that are not near it. */
export function findInSchema(entries: SchemaEntry[], query: Query, meanings: number[]): Found[] {
  return entries.flatMap((entry, at) => {
    const [text, meaning] = [scoreOf(query, entry), meanings[at] ?? 0];
    if (text === 0 && meaning === 0) return [];
    const { kind, element, title, description, links } = entry;
    const excerpts = description ? [excerptOf(query, 'description', description)] : [];
    return { hit: { kind, element, title, excerpts }, text, meaning, links };
  });
}
