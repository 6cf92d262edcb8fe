import { listOf, objectOf, ref, TEXT } from './shapes';
import type { Shape } from './shapes';

export const DEFAULT_PAGE_SIZE = 100;
export const LARGEST_PAGE_SIZE = 1000;

const LIMIT = {
  type: 'integer',
  minimum: 1,
  maximum: LARGEST_PAGE_SIZE,
  default: DEFAULT_PAGE_SIZE,
};
const DIRECTION = { enum: ['asc', 'desc'] };

function inQuery(name: string, description: string, schema: Shape = TEXT): Shape {
  return { name, in: 'query', description, schema };
}

export const PARAMETERS = {
  id: { name: 'id', in: 'path', required: true, schema: TEXT },
  number: { name: 'number', in: 'path', required: true, schema: { type: 'integer' } },
  branch: inQuery('branch', "Works on this branch's sandbox."),
  limit: inQuery('limit', 'The size of a page.', LIMIT),
  cursor: inQuery('cursor', 'The `next` of the page before.'),
  where: {
    name: 'where',
    in: 'query',
    description: 'Conditions by property, which must all hold.',
    content: { 'application/json': { schema: ref('Where') } },
  },
  orderBy: inQuery('orderBy', 'A property.'),
  direction: inQuery('direction', 'Of `orderBy`.', DIRECTION),
  select: { ...inQuery('select', 'The properties to return.', listOf(TEXT)), explode: false },
  role: inQuery('role', 'The role that the object itself plays.'),
  to: inQuery('to', 'The role whose players are returned.'),
  object: inQuery('object', 'The id of an object or link that was acted on or changed.'),
  action: inQuery('action', 'The name of an action.'),
  state: inQuery('state', 'Which proposals.', { enum: ['open', 'merged', 'closed', 'all'] }),
  q: inQuery('q', 'The words to search for.'),
  only: inQuery('only', 'Searches one part.', { enum: ['schema', 'objects'] }),
  searchedType: inQuery('type', 'Only objects of this type or interface.'),
  searchLimit: inQuery('limit', 'How many results.', { ...LIMIT, maximum: 200, default: 20 }),
  idempotencyKey: {
    name: 'Idempotency-Key',
    in: 'header',
    description: 'Makes a retry safe: a repeat writes nothing, and gets the first answer.',
    schema: { type: 'string', maxLength: 200 },
  },
} satisfies Record<string, Shape>;

export const QUERY_BODY = objectOf(
  {
    where: ref('Where'),
    orderBy: objectOf({ property: TEXT, direction: DIRECTION }, ['property']),
    select: listOf(TEXT),
    limit: LIMIT,
    cursor: TEXT,
  },
  [],
);
