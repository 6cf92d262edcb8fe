/** Valid schemas of any shape, for property tests. */
import fc from 'fast-check';
import { stringify } from 'yaml';

const WORDS = ['a', 'order', 'line-item', 'Größe', '顧客', 'constructor', 'NO', 'x_1'];
/** Few, so that owners often disagree about the type of a name. */
const PROPERTY_NAMES = ['id', 'name', 'first-name', 'größe', 'toString', 'value', 'match', 'on'];
const TEXTS = [
  ...['Plain.', '', ' padded ', 'a: b # c', 'it\'s "quoted"', 'back\\slash\\', 'null', '007'],
  ...['two\nlines', 'ends\n', '\ttab', '# @key x', '--- ', '[a, b]', '😀\u2028\u0085', '$5; end;'],
];

/** Of each base type, in rising order. */
const VALUES = {
  string: TEXTS,
  integer: ['-9223372036854775808', '0', '7', '9007199254740993'],
  double: ['-1.5', '0', '1e-7', '2', '1e+21'],
  decimal: ['-0.5', '1', '1.0000000000000000001'],
  boolean: ['false', 'true'],
  date: ['1999-12-31', '2024-02-29'],
  datetime: ['1999-12-31T23:59:59', '2024-02-29T00:00:00.123456789'],
  datetime_tz: ['1999-12-31T23:59:59Z', '2024-02-29T10:00:00+05:30'],
  duration: ['P1D', 'P1Y2M3DT4H5M6.5S'],
  json: ['{"a":[1]}', 'null'],
  geo_point: ['51.5,-0.1'],
};
const ORDERED = ['integer', 'double', 'decimal', 'date', 'datetime', 'datetime_tz'];
const KEYABLE = ['string', 'integer', 'date'];

/** Choices drawn from a list of numbers. Zeros give the plainest schema, so failures shrink. */
class Dice {
  private next = 0;
  constructor(private readonly rolls: number[]) {}

  below(bound: number) {
    return (this.rolls[this.next++] ?? 0) % bound;
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }

  /** One time in `odds`; else undefined. */
  maybe<Item>(odds: number, make: () => Item) {
    return this.below(odds) === odds - 1 ? make() : undefined;
  }

  some<Item>(items: readonly Item[], odds = 3) {
    return items.filter(() => this.maybe(odds, () => true));
  }

  names(prefix: string, most: number, least = 0) {
    const length = least + this.below(most - least + 1);
    return Array.from({ length }, (_, index) => `${this.pick(WORDS)}_${prefix}${index}`);
  }
}

function metadata(dice: Dice) {
  const keys = dice.maybe(3, () => ({
    display_name: dice.maybe(4, () => dice.pick(TEXTS)),
    description: dice.maybe(2, () => dice.pick(TEXTS)),
    steward: dice.maybe(3, () => 'ana@example.com'),
    sensitivity: dice.maybe(4, () => dice.pick(['public', 'internal', 'restricted'])),
    ...dice.maybe(5, () => ({ status: 'deprecated', sunset: '2099-06-01' })),
    skos: dice.maybe(5, () => ({ concept: true, exact_match: ['https://example.com/a#b'] })),
    annotations: dice.maybe(4, () => ({ [dice.pick(WORDS)]: dice.pick(TEXTS) })),
  }));
  return keys ?? {};
}

function constraints(dice: Dice, base: string) {
  const values = VALUES[base];
  const choices = [{}, {}];
  if (base === 'string') choices.push({ pattern: dice.pick(['^\\d+"$', 'a|b\\\\', '^[^@/]+@']) });
  if (ORDERED.includes(base))
    choices.push({ min: values[0] }, { min: values[0], max: values.at(-1) });
  if (base !== 'json' && base !== 'geo_point') {
    choices.push({ values: [...new Set([dice.pick(values), dice.pick(values)])] });
  }
  return dice.pick(choices);
}

function multiplicity(dice: Dice) {
  return dice.pick([
    ...[{}, {}, { required: true }, { many: true }, { required: true, many: true }],
    ...[{ cardinality: '0..3' }, { cardinality: '2..' }, { ordered: true }],
    { ordered: true, distinct: true },
  ]);
}

function property(dice: Dice, namedTypes: string[]) {
  const named = namedTypes.length > 0 ? dice.maybe(5, () => dice.pick(namedTypes)) : undefined;
  if (named) return { type: named, ...multiplicity(dice), ...metadata(dice) };
  const type = dice.pick(Object.keys(VALUES));
  const narrowing = constraints(dice, type);
  const isOpen = Object.keys(narrowing).length === 0;
  return {
    type,
    ...narrowing,
    ...multiplicity(dice),
    unique: KEYABLE.includes(type) ? dice.maybe(6, () => true) : undefined,
    default: isOpen ? dice.maybe(5, () => dice.pick(VALUES[type])) : undefined,
    ...metadata(dice),
  };
}

function documentsOf(dice: Dice) {
  const documents = [];
  const define = (kind: string, names: string[], body: (name: string, index: number) => object) => {
    names.forEach((name, index) => {
      documents.push({ [kind]: name, ...metadata(dice), ...body(name, index) });
    });
    return names;
  };
  const scalar = (key: string) => {
    const base = dice.pick(Object.keys(VALUES));
    return { [key]: base, ...constraints(dice, base) };
  };

  const valueTypes = define('value_type', dice.names('v', 2), () => scalar('base'));
  const structs = define('struct', dice.names('s', 1), () => ({
    fields: { street: 'string', number: { type: 'integer', required: true } },
  }));
  const namedTypes = [...valueTypes, ...structs];
  const shared = define('shared_property', dice.names('p', 3), () => scalar('type'));
  const interfaces = define('interface', dice.names('i', 2), (name) => ({
    properties: { [`${name}_p`]: property(dice, namedTypes) },
  }));

  /** A subtype restates nothing, which keeps every choice of its properties valid. */
  const instanceType = (name: string, earlier: string[]) => {
    const parent = earlier.length > 0 ? dice.maybe(3, () => dice.pick(earlier)) : undefined;
    const own = parent ? dice.some([`${name}_p`], 2) : dice.some(PROPERTY_NAMES, 4);
    const key = parent ? [] : dice.some(['key_1', 'key_2']);
    const properties = Object.fromEntries([
      ...key.map((part) => [part, dice.pick(KEYABLE)]),
      ...own.map((one) => [one, property(dice, namedTypes)]),
      ...dice
        .some(parent ? [] : shared)
        .map((one) => [one, { shared: true, ...multiplicity(dice) }]),
    ]);
    return {
      extends: parent,
      abstract: parent ? undefined : dice.maybe(5, () => true),
      implements: parent ? [] : dice.some(interfaces),
      primary_key: key,
      properties,
    };
  };

  const objects = dice.names('o', 5, 1);
  define('object_type', objects, (name, index) => instanceType(name, objects.slice(0, index)));
  const links = dice.names('l', 4);
  define('link_type', links, (name, index) => {
    const type = instanceType(name, links.slice(0, index));
    if (type.extends) return type;
    if (dice.below(2) === 0) {
      const cardinality = dice.pick(['many_to_many', 'one_to_many', 'many_to_one', 'one_to_one']);
      return { ...type, from: dice.pick(objects), to: dice.pick(objects), cardinality };
    }
    const roles = dice.names('r', 3, 1).map((role) => {
      const player = dice.pick([...objects, ...links.slice(0, index), ...interfaces]);
      const players = { [player]: { cardinality: dice.maybe(4, () => '0..2') } };
      return [role, { players, ...multiplicity(dice), ...metadata(dice) }];
    });
    return { ...type, roles: Object.fromEntries(roles) };
  });
  define('consumer', dice.names('c', 1), () => ({ owner: 'bo@example.com', uses: [objects[0]] }));
  return documents;
}

/** The files of a valid schema. The `yaml` package writes them, so that our printer has no say. */
export const arbitrarySchema = fc
  .array(fc.noBias(fc.nat(839)), { maxLength: 600, size: 'max' })
  .map((rolls) => {
    const dice = new Dice(rolls);
    const texts = documentsOf(dice).map((document) =>
      stringify(document, { aliasDuplicateObjects: false, blockQuote: false, lineWidth: 0 }),
    );
    const cut = dice.below(texts.length);
    return [
      { path: 'sales/schema.yaml', text: texts.slice(0, cut).join('---\n') },
      { path: 'schema.yaml', text: texts.slice(cut).join('---\n') },
    ].filter(({ text }) => text !== '');
  });
