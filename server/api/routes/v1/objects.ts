import { valueToJson } from '@/core/objects';
import { subtypesOf } from '@/core/model';
import * as objects from '@/server/objects';
import type { Item, View } from '@/server/objects';
import { StudioError } from '@/server/platform';
import { recordReads } from '@/server/usage';
import { NAME } from '../../inputs';
import type { Route } from '../../route';
import { pageAt, PAGING } from './paging';
import { parse, readBody, spaceRoute } from './route';
import type { Call } from './route';
import { filtersOf, OBJECT_QUERY, queryFromUrl } from './selection';
import type { ObjectQuery } from './selection';

const LINK_QUERY = PAGING.extend({ role: NAME.optional(), to: NAME.optional() });

export function itemToJson(
  { id, type: { type }, properties, masked, players }: Item,
  select?: readonly string[],
): object {
  const isSelected = (name: string): boolean => select?.includes(name) ?? true;
  const values = [...properties]
    .filter(([name]) => isSelected(name))
    .map(([name, value]) => [
      name,
      valueToJson(type.properties.get(name)!.domain.base ?? 'string', value),
    ]);
  const json = {
    id,
    type: type.name,
    properties: Object.fromEntries(values),
    masked: masked.filter(isSelected),
  };
  if (type.kind === 'objectType') return json;
  const playersOf = (name: string): object[] =>
    players.flatMap(({ role, item }) => (role === name ? itemToJson(item) : []));
  return {
    ...json,
    players: Object.fromEntries([...type.roles.keys()].map((name) => [name, playersOf(name)])),
  };
}

function requireSelectable({ layout: { model } }: View, type: string, select: string[] = []): void {
  const types = subtypesOf(model, type);
  const unknown = select.find((name) => !types.some(({ properties }) => properties.has(name)));
  if (unknown !== undefined && types.length > 0) {
    throw new StudioError('BAD_REQUEST', `\`${type}\` has no property \`${unknown}\` to select.`);
  }
}

function listObjects({ context, branch, params }: Call, query: ObjectQuery): Promise<object> {
  const { type = '' } = params;
  const { orderBy, cursor: offset, limit } = query;
  const select = query.select ?? undefined;
  return objects.withView(context, branch, async (view) => {
    requireSelectable(view, type, select);
    const filters = filtersOf(view.layout.model, type, query);
    const sort = orderBy
      ? [{ property: orderBy.property, descending: orderBy.direction === 'desc' }]
      : [];
    const { total, items } = await objects.listObjects(view, {
      type,
      filters,
      sort,
      offset,
      limit,
    });
    const asked = [...filters, ...sort].map(({ property }) => property);
    recordReads(context, view, { type, items, asked, select });
    return pageAt(
      query,
      total,
      items.map((item) => itemToJson(item, select)),
    );
  });
}

function getObject({ context, branch, params: { type = '', id }, query }: Call): Promise<object> {
  const select = queryFromUrl(query).select ?? undefined;
  return objects.withView(context, branch, async (view) => {
    requireSelectable(view, type, select);
    const item = await objects.getObject(view, { type, id });
    recordReads(context, view, { type, items: [item], select });
    return itemToJson(item, select);
  });
}

function following(list: typeof objects.listLinked): (call: Call) => Promise<object> {
  return ({ context, branch, params: { type = '', id, link: linkType = '' }, query }) => {
    const { role, to, ...paging } = parse(LINK_QUERY, query);
    return objects.withView(context, branch, async (view) => {
      const { cursor: offset, limit } = paging;
      const { total, items } = await list(view, { type, id, linkType, role, to, offset, limit });
      recordReads(context, view, { type: linkType, items, asked: [role ?? [], to ?? []].flat() });
      return pageAt(
        paging,
        total,
        items.map((item) => itemToJson(item)),
      );
    });
  };
}

export const OBJECT_ROUTES: Route[] = [
  spaceRoute('GET', '/objects/:type', 'data.read', (call) =>
    listObjects(call, queryFromUrl(call.query)),
  ),
  spaceRoute('POST', '/objects/:type/query', 'data.read', async (call) =>
    listObjects(call, parse(OBJECT_QUERY, await readBody(call.request))),
  ),
  spaceRoute('GET', '/objects/:type/:id', 'data.read', getObject),
  spaceRoute('GET', '/objects/:type/:id/links/:link', 'data.read', following(objects.listLinks)),
  spaceRoute('GET', '/objects/:type/:id/linked/:link', 'data.read', following(objects.listLinked)),
];
