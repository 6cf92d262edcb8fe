import { describeAction, seatsOpenTo } from '@/core/actions';
import type { ActionType, EffectiveType, Model } from '@/core/model';
import { layoutOf } from '@/core/targets';
import { QUERY_BODY } from './parameters';
import type { PARAMETERS } from './parameters';
import { fieldShape, listOf, objectOf, pageOf, ref, TEXT } from './shapes';
import type { Shape } from './shapes';

export interface Operation {
  method: 'get' | 'post';
  path: string;
  id: string;
  tag: string;
  summary: string;
  description?: string;
  deprecated?: boolean;
  parameters: (keyof typeof PARAMETERS)[];
  body?: Shape;
  answer: Shape;
}

const PAGED = ['branch', 'limit', 'cursor'] as const;

/** A component's name may hold only these characters, and a type's name holds no dot. */
function spell(name: string): string {
  return name.replace(/[^\w-]/gu, (letter) => `.u${letter.codePointAt(0)!.toString(16)}`);
}

export function shapeName({ kind, name }: EffectiveType): string {
  return `${kind === 'objectType' ? 'object' : 'link'}.${spell(name)}`;
}

function linkOperations(model: Model, type: EffectiveType, objectPath: string): Operation[] {
  const links = new Set(seatsOpenTo(layoutOf(model), type).map(({ link }) => link.type));
  return [...links].flatMap((link): Operation[] => {
    const common = { method: 'get', tag: type.name } as const;
    const [segment, suffix] = [
      encodeURIComponent(link.name),
      `${spell(type.name)}.${spell(link.name)}`,
    ];
    return [
      {
        ...common,
        path: `${objectPath}/links/${segment}`,
        id: `links.${suffix}`,
        summary: `List its ${link.name} links`,
        parameters: ['id', 'role', ...PAGED],
        answer: pageOf(ref(shapeName(link))),
      },
      {
        ...common,
        path: `${objectPath}/linked/${segment}`,
        id: `linked.${suffix}`,
        summary: `List the objects at the other ends of its ${link.name} links`,
        parameters: ['id', 'role', 'to', ...PAGED],
        answer: pageOf(ref('Object')),
      },
    ];
  });
}

export function typeOperations(model: Model, type: EffectiveType): Operation[] {
  const { name } = type;
  const path = `/objects/${encodeURIComponent(name)}`;
  const item = ref(shapeName(type));
  const common = { tag: name, deprecated: type.metadata.deprecated };
  return [
    {
      ...common,
      method: 'get',
      path,
      id: `list.${spell(name)}`,
      summary: `List ${name} objects`,
      parameters: ['where', 'orderBy', 'direction', 'select', ...PAGED],
      answer: pageOf(item),
    },
    {
      ...common,
      method: 'post',
      path: `${path}/query`,
      id: `query.${spell(name)}`,
      summary: `List ${name} objects, with the query as the body`,
      parameters: ['branch'],
      body: QUERY_BODY,
      answer: pageOf(item),
    },
    {
      ...common,
      method: 'get',
      path: `${path}/{id}`,
      id: `get.${spell(name)}`,
      summary: `Get one ${name}`,
      parameters: ['id', 'select', 'branch'],
      answer: item,
    },
    ...linkOperations(model, type, `${path}/{id}`),
  ];
}

export function actionOperation(model: Model, action: ActionType): Operation {
  const { name, displayName, description, deprecated, target, parameters } = describeAction(
    model,
    action,
  );
  const required = parameters.flatMap((one) =>
    one.required && one.default === undefined ? one.name : [],
  );
  const values = objectOf(
    Object.fromEntries(parameters.map((one) => [one.name, fieldShape(one)])),
    required,
  );
  return {
    method: 'post',
    path: `/actions/${encodeURIComponent(name)}`,
    id: `invoke.${spell(name)}`,
    tag: 'Actions',
    summary: displayName ?? `Run ${name}`,
    description,
    deprecated,
    parameters: ['branch', 'idempotencyKey'],
    body: objectOf(
      {
        target: { ...TEXT, description: `The id of a \`${target}\`.` },
        parameters: { ...values, additionalProperties: false },
      },
      required.length > 0 ? ['target', 'parameters'] : ['target'],
    ),
    answer: ref('Invocation'),
  };
}

const RECORDS = listOf({ type: 'object' });

/** Those that every Space has. */
export const COMMON_OPERATIONS: Operation[] = [
  {
    method: 'get',
    path: '/search',
    id: 'search',
    tag: 'Search',
    summary: 'Search the schema and the objects, the best first',
    parameters: ['q', 'only', 'searchedType', 'searchLimit'],
    answer: objectOf({ items: RECORDS, hasMore: { type: 'boolean' }, notes: listOf(TEXT) }),
  },
  {
    method: 'get',
    path: '/invocations',
    id: 'listInvocations',
    tag: 'Actions',
    summary: 'List invocations, newest first',
    parameters: ['object', 'action', ...PAGED],
    answer: pageOf(ref('Invocation')),
  },
  {
    method: 'get',
    path: '/invocations/{id}',
    id: 'getInvocation',
    tag: 'Actions',
    summary: 'Get an invocation',
    parameters: ['id', 'branch'],
    answer: ref('Invocation'),
  },
  {
    method: 'post',
    path: '/invocations/{id}/revert',
    id: 'revertInvocation',
    tag: 'Actions',
    summary: 'Undo an invocation, unless what it changed has changed since',
    parameters: ['id', 'branch', 'idempotencyKey'],
    answer: ref('Invocation'),
  },
  {
    method: 'get',
    path: '/schema',
    id: 'getSchema',
    tag: 'Schema',
    summary: 'Get the published schema',
    parameters: [],
    answer: objectOf({
      version: TEXT,
      objectTypes: RECORDS,
      linkTypes: RECORDS,
      actionTypes: RECORDS,
    }),
  },
  {
    method: 'get',
    path: '/proposals',
    id: 'listProposals',
    tag: 'Schema',
    summary: 'List proposals, newest first',
    parameters: ['state'],
    answer: objectOf({ items: RECORDS }),
  },
  {
    method: 'get',
    path: '/proposals/{number}',
    id: 'getProposal',
    tag: 'Schema',
    summary: 'Get a proposal, with its edits and checks',
    parameters: ['number'],
    answer: objectOf({
      number: { type: 'integer' },
      title: TEXT,
      state: TEXT,
      class: TEXT,
      edits: RECORDS,
      checks: RECORDS,
    }),
  },
];
