import Elk from 'elkjs/lib/elk.bundled';
import { describe, expect, test } from 'vitest';
import { diffModels } from '@/core/diff';
import { corpusSchemas, readCorpus } from '@/testing/corpus';
import { readSchema } from '@/core/read';
import { filesOf, modelOf } from '@/testing/schema';
import { changeGraph, continueDrawing, edgePaths, labelSize, layOut, overlaps } from '.';
import { schemaGraph, searchCards, startDrawing, viewOf } from '.';

const SHOP = `object_type: party
primary_key: id
properties: { id: string }
---
object_type: customer
extends: party
properties: { email: string }
---
object_type: order
---
object_type: depot
---
link_type: placed
from: customer
to: order
cardinality: one_to_many
---
link_type: delivery
roles: { what: order, origin: depot, recipient: party }
`;
const WHOLE = { hiddenKinds: [], opened: [] };

const graphOf = (text) => schemaGraph(modelOf(text));
const idsOf = ({ cards }) => cards.map(({ id }) => id).sort();

async function drawn(view) {
  return startDrawing(
    view,
    await layOut(view, { width: 1400, height: 700 }, (graph) => new Elk().layout(graph)),
  );
}

function overlapping(boxes) {
  return boxes.filter((a, index) => boxes.slice(0, index).some((b) => overlaps(a, b)));
}

test('inheritance, binary links and roles are edges of different kinds', () => {
  const { cards, edges } = viewOf(graphOf(SHOP), WHOLE);
  expect(edges.map(({ kind }) => kind)).toEqual(['extends', 'link', 'role', 'role', 'role']);
  expect(edges[1]).toMatchObject({ source: 'customer', target: 'order', cardinality: '1:N' });
  expect(cards.find(({ id }) => id === 'customer').rows).toMatchObject([
    { name: 'id', key: true },
    { name: 'email' },
  ]);
});

test.each([
  [{ focus: { name: 'customer', on: 'neighbours' } }, ['customer', 'order', 'party']],
  [{ focus: { name: 'depot', on: 'dependants' } }, ['delivery', 'depot']],
  [{ hiddenKinds: ['linkType'] }, ['customer', 'depot', 'order', 'party']],
])('the view %j shows %j', (options, ids) => {
  expect(idsOf(viewOf(graphOf(SHOP), { ...WHOLE, ...options }))).toEqual(ids);
});

test('a crowded neighbourhood leaves out the edges between neighbours', () => {
  const spokes = Array.from({ length: 20 }, (_, n) => `object_type: t${n}\nextends: hub`);
  const aside = 'link_type: aside\nfrom: t0\nto: t1';
  const graph = graphOf(['object_type: hub', ...spokes, aside].join('\n---\n'));
  const { edges } = viewOf(graph, { ...WHOLE, focus: { name: 'hub', on: 'neighbours' } });
  expect(edges.map(({ target }) => target)).toEqual(spokes.map(() => 'hub'));
});

test('a search puts names before properties', () => {
  const { cards } = graphOf(`${SHOP}---\nobject_type: mailing`);
  expect(searchCards(cards, 'MAIL').map(({ id }) => id)).toEqual(['mailing', 'customer']);
});

test('every type of a large schema is reached through small overviews', () => {
  const graph = graphOf(
    Array.from({ length: 1500 }, (_, n) => `object_type: t${n}`).join('\n---\n'),
  );
  const reach = (opened) => {
    const view = viewOf(graph, { ...WHOLE, opened });
    expect(view.cards.length).toBeLessThanOrEqual(48);
    return view.isOverview ? view.cards.flatMap(({ id }) => reach([...opened, id])) : idsOf(view);
  };
  expect(reach([]).sort()).toEqual(idsOf(graph));
});

test.each(corpusSchemas())('no card or label of %s covers another', async (name) => {
  const graph = schemaGraph(readSchema(filesOf({ 'a.tql': readCorpus(name) })).model);
  const view = viewOf(graph, WHOLE);
  const { boxes, routes } = await drawn(view);
  const paths = edgePaths(view.edges, boxes, routes);
  const labels = view.edges.filter(labelSize).map((edge) => {
    const [{ x, y }, { width, height }] = [paths.get(edge.id).label, labelSize(edge)];
    return { x: x - width / 2, y: y - height / 2, width, height };
  });
  expect(boxes.size).toBeGreaterThan(0);
  expect(overlapping([...boxes.values(), ...labels])).toEqual([]);
});

describe('after an edit', () => {
  const redrawn = async (text) => {
    const before = await drawn(viewOf(graphOf(SHOP), WHOLE));
    return [before.boxes, continueDrawing(viewOf(graphOf(text), WHOLE), before).boxes];
  };

  test('a new type moves no other, and covers none', async () => {
    const [before, after] = await redrawn(`${SHOP}---\nobject_type: supplier\nextends: party`);
    for (const [id, box] of before) expect(after.get(id)).toEqual(box);
    expect(overlapping([...after.values()])).toEqual([]);
  });

  test('a renamed type keeps its place', async () => {
    const [before, after] = await redrawn(SHOP.replaceAll('depot', 'store'));
    expect(after.get('store')).toEqual(before.get('depot'));
  });
});

test('the graph of a change marks what was added, changed and removed, among its neighbours', () => {
  const before = modelOf(`${SHOP}---\nobject_type: coupon\n---\nobject_type: bystander`);
  const after = modelOf(
    `${SHOP.replace('email: string', 'age: integer')}---\nobject_type: bystander`,
  );
  const edits = diffModels(before, after).edits.map((edit) => ({
    ...edit,
    class: edit.kind.endsWith('added') ? 'ADDITIVE' : 'BREAKING',
  }));
  const cards = new Map(changeGraph(before, after, edits).cards.map((card) => [card.id, card]));
  expect(cards.get('coupon').change).toEqual({ class: 'BREAKING', status: 'removed' });
  expect(cards.get('customer').rows.map((row) => row.change?.status)).toEqual([
    undefined,
    'added',
    'removed',
  ]);
  expect(cards.get('party').change).toBeUndefined();
  expect(cards.has('bystander')).toBe(false);
});
