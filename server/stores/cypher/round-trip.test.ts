import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isMany, isRequired } from '@/core/model';
import { parseMigration, printMigration } from '@/core/plan';
import { concreteLayouts, layoutOf } from '@/core/targets';
import { publishedGraph } from '@/testing/falkordb';
import { readRecords, releaseOf, rollbackOf } from '@/testing/migration';
import { fuzzRuns } from '@/testing/mutate';
import { errorsOf, modelOf } from '@/testing/schema';

const VALUES = {
  string: ['7', '007', '1.5', 'true', '2026-01-02', 'é "x"'],
  integer: ['0', '1', '-3', '9007199254740993'],
  double: ['1', '0.30000000000000004', '1e+21'],
  decimal: ['1', '0.1', '12345678901234567890.5'],
  boolean: ['true', 'false'],
  date: ['2026-01-02'],
  datetime: ['2026-01-02T00:00:00', '2026-01-02T03:04:05.000000006'],
};
const BASES = Object.keys(VALUES);

/** Every thing has a lasting `id`, and a name drawn from a small pool, so that names get reused. */
function randomSchemas(pick) {
  const chance = (times = 3) => pick([true, ...Array(times - 1).fill(false)]);
  const name = (things, pool, old) => {
    const free = [...pool];
    const kept = things.filter(({ id }) => old?.get(id) && !chance(4));
    for (const thing of kept) thing.name = free.splice(free.indexOf(old.get(thing.id)), 1)[0];
    for (const thing of things) thing.name ??= free.splice(free.indexOf(pick(free)), 1)[0];
    for (const thing of things)
      if (old?.get(thing.id) !== thing.name) thing.renamed_from = old?.get(thing.id);
    return new Map(things.map((thing) => [thing.id, thing.name]));
  };
  const remembered = new Map();
  const choose = (key, options) => {
    if (!remembered.has(key) || !options.includes(remembered.get(key)) || chance(5))
      remembered.set(key, pick(options));
    return remembered.get(key);
  };
  const version = (old) => {
    const some = (...ids) =>
      ids.filter((id) => choose(id, [true, true, true, false])).map((id) => ({ id }));
    const objects = [{ id: 'o0' }, ...some('o1', 'o2', 'o3')];
    const links = some('l0', 'l1', 'l2');
    const properties = some('p0', 'p1', 'p2', 'p3', 'p4');
    const roles = [{ id: 'r0' }, { id: 'r1' }, { id: 'r2' }];
    const names = {
      objects: name(objects, ['a', 'b', 'c', 'd-d', 'e'], old?.objects),
      links: name(links, ['k', 'l', 'm', 'n-n'], old?.links),
      properties: name(properties, ['u', 'v', 'w', 'x-x', 'x_x', '_y'], old?.properties),
      roles: name(roles, ['r', 's', 't', 'q'], old?.roles),
    };
    const types = [...objects, ...links];
    const nameOf = (id) => types.find((type) => type.id === id)?.name;
    const ids = (list) => list.map(({ id }) => id);
    for (const property of properties) {
      const type = choose(`${property.id} type`, ['string', 'string', ...BASES]);
      const required = choose(`${property.id} required`, [false, false, true]);
      const many = choose(`${property.id} many`, [false, false, true]);
      const { renamed_from } = property;
      property.owner = choose(`${property.id} owner`, ids(types));
      property.yaml = {
        type,
        many,
        required,
        default: required ? VALUES[type][0] : undefined,
        renamed_from,
      };
    }
    const documents = types.map((type) => {
      const isLink = links.includes(type);
      const family = isLink ? links : objects;
      const earlier = ids(family.slice(0, family.indexOf(type)));
      const parent = choose(`${type.id} parent`, [null, null, ...earlier]);
      const own = properties.filter(({ owner }) => owner === type.id);
      const ownRoles = roles.slice(0, choose(`${type.id} arity`, [2, 2, 3])).map((role, at) => {
        const player = choose(`${type.id} ${role.id}`, [
          ...ids(objects),
          ...(at === 2 ? earlier : []),
        ]);
        const many = choose(`${type.id} ${role.id} many`, [false, false, false, false, true]);
        return [role.name, { players: [nameOf(player)], many, renamed_from: role.renamed_from }];
      });
      return JSON.stringify({
        [isLink ? 'link_type' : 'object_type']: type.name,
        renamed_from: type.renamed_from,
        extends: nameOf(parent),
        properties: Object.fromEntries(own.map((property) => [property.name, property.yaml])),
        roles: isLink && !parent ? Object.fromEntries(ownRoles) : undefined,
      });
    });
    return { names, text: documents.join('\n---\n') };
  };
  const first = version();
  return [first.text, version(first.names).text];
}

function randomRecords(model, pick) {
  const layout = layoutOf(model);
  const records = {};
  const playersOf = (role) =>
    Object.keys(records).filter((id) =>
      role.players.some(({ name }) =>
        concreteLayouts(layout, name).some((type) => type.name === records[id].$),
      ),
    );
  for (const type of layout.types.values()) {
    for (const id of [`${type.name}1`, `${type.name}2`]) {
      const record = { $: type.name };
      for (const { name, base, many, property } of type.properties.values()) {
        if (!isRequired(property) && pick([true, false, false])) continue;
        record[name] = many ? VALUES[base].slice(0, pick([1, 1, 1, 2])) : pick(VALUES[base]);
      }
      const roles = [...(type.type.roles?.values() ?? [])];
      if (roles.some((role) => playersOf(role).length === 0)) continue;
      for (const role of roles)
        record[role.name] =
          isMany(role) && id.endsWith('2')
            ? playersOf(role).slice(0, 2).sort()
            : [pick(playersOf(role))];
      records[id] = record;
    }
  }
  return records;
}

it('gives the same data after any change that passes its rehearsal is applied and undone', async () => {
  const property = fc.asyncProperty(fc.infiniteStream(fc.noBias(fc.nat())), async (numbers) => {
    const pick = (options) => options[numbers.next().value % options.length];
    const [before, after] = randomSchemas(pick);
    fc.pre(errorsOf(before).length + errorsOf(after).length === 0);
    const records = randomRecords(modelOf(before), pick);
    const { store, session, model } = await publishedGraph(before, records, { batchSize: 7 });
    const planned = releaseOf(model, after);
    const release = { ...planned, migration: parseMigration(printMigration(planned.migration)) };
    const context = `${before}\n\n${after}`;
    const { violations } = await store.rehearse(release);
    fc.pre(!violations.some(({ blocking }) => blocking));

    await store.apply(release);
    const migrated = await readRecords(session, release.after);
    const lost = Object.keys(records).filter((id) => !(id in migrated));
    const announced = violations.reduce((sum, { count }) => sum + count, 0);
    expect(lost.length, context).toBeLessThanOrEqual(announced);
    const rollback = rollbackOf(release);
    await store.apply(rollback);
    expect(await readRecords(session, model), context).toEqual(records);
    expect(await store.drift(model), context).toEqual([]);
    await store.apply(rollbackOf(rollback, '4.0.0'));
    expect(await readRecords(session, release.after), context).toEqual(migrated);
  });
  await fc.assert(property, { ...fuzzRuns(15), endOnFailure: true });
});
