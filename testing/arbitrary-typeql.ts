import fc from 'fast-check';
import { errorsOf } from './schema';

type Random = (below: number) => number;

const VALUES = {
  string: ['', '', ' @regex("^a")', ' @regex("^[ab]")', ' @values("a", "ab")', ' @values("a")'],
  integer: ['', '', ' @range(0..9)', ' @range(1..5)', ' @values(1, 2)'],
};
const CARDS = ['', '', ' @card(0..)', ' @card(1)', ' @card(0..3)'];

/** Few names and many shapes, so that two such schemas differ in every way at once. */
function draw(random: Random, renaming: boolean) {
  const pick = <Item>(items: readonly Item[]) => items[random(items.length)]!;
  const some = (names: string[], odds: number) => names.filter(() => random(odds) === 0);
  const most = (names: string[]) =>
    names
      .filter(() => random(5) > 0)
      .map((name) => ({ name, place: random(100) }))
      .sort((a, b) => a.place - b.place)
      .map(({ name }) => name);
  const lines: string[] = [];
  const declare = (
    kind: string,
    names: string[],
    body: (name: string, parent?: string) => string[],
  ) =>
    names.forEach((name, at) => {
      const parent = at > 0 && random(3) === 0 ? names[random(at)] : undefined;
      const hint = renaming && random(6) === 0 ? `# @renamed_from ${name[0]}${random(3)}\n` : '';
      const flags =
        (random(5) === 0 ? ' @abstract' : '') + pick(['', '', '', ' @doc("a")', ' @doc("b")']);
      const clauses = [...(parent ? [`sub ${parent}`] : []), ...body(name, parent)];
      lines.push(`${hint}${[`${kind} ${name}${flags}`, ...clauses].join(', ')};`);
    });

  const attributes = most(['a0', 'a1', 'a2', 'a3']);
  declare('attribute', attributes, (_, parent) => {
    const base = pick(['string', 'string', 'integer'] as const);
    return parent ? [] : [`value ${base}${pick(VALUES[base])}`];
  });
  const owns = () =>
    some(attributes, 4).map((a) => `owns ${a}${pick([...CARDS, ' @key', ' @unique'])}`);

  const roles = new Map<string, string[]>();
  const playable: string[] = [];
  declare('relation', most(['r0', 'r1', 'r2']), (name, parent) => {
    const inherited = roles.get(parent ?? '') ?? [];
    const own = some(['x', 'y', 'z', 'w'], 2).filter((role) => !inherited.includes(role));
    roles.set(name, [...inherited, ...own]);
    playable.push(...own.map((role) => `${name}:${role}`));
    const as = () => (inherited.length > 0 && random(3) === 0 ? ` as ${pick(inherited)}` : '');
    return [...own.map((role) => `relates ${role}${as()}${pick(CARDS)}`), ...owns()];
  });
  const entities = most(['e0', 'e1', 'e2', 'e3']);
  declare('entity', entities, () => [
    ...owns(),
    ...some(playable, 4).map((role) => `plays ${role}`),
  ]);
  if (entities.length > 0 && random(2) === 0) {
    const type = pick(entities);
    lines.push(
      `fun f() -> { ${type} }: match $x isa ${type}; limit ${1 + random(2)}; return { $x };`,
    );
  }
  return `define\n${lines.join('\n')}`;
}

function validSchema(random: Random, renaming: boolean) {
  for (;;) {
    const text = draw(random, renaming);
    if (errorsOf(text).length === 0) return text;
  }
}

/** Two valid TypeQL schemas. The second has `renamed_from` hints, some of them wrong. */
export const arbitraryTypeqlChange = fc.noShrink(fc.integer()).map((seed) => {
  let state = seed;
  const random: Random = (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
  return { before: validSchema(random, false), after: validSchema(random, true) };
});
