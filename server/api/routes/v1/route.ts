import { z } from 'zod';
import type { Action } from '@/core/policy';
import { messageOf, StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { enterSpace } from '@/server/policy';
import { BRANCH } from '../../inputs';
import type { Route } from '../../route';
import { text } from '../../trpc';

export const SPACES_PATH = '/api/v1/spaces';

const MAX_BODY_BYTES = 4 * 2 ** 20;
const PARAMS = z.record(z.string(), text(1000));
const ON_BRANCH = z.object({ branch: BRANCH.optional() });

export interface Call {
  context: SpaceContext;
  request: Request;
  params: Record<string, string>;
  /** The query string, apart from `branch`. */
  query: Record<string, string>;
  branch: string | undefined;
}

export function parse<Shape extends z.ZodType>(shape: Shape, input: unknown): z.output<Shape> {
  const result = shape.safeParse(input);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => ({
    path: path.join('.'),
    message,
  }));
  const lines = problems.map(({ path, message }) => (path ? `${path}: ${message}` : message));
  throw new StudioError('BAD_REQUEST', lines.join('\n'), { problems });
}

export function parseJson(source: string, what: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new StudioError('BAD_REQUEST', `${what} is not JSON: ${messageOf(error)}`);
  }
}

export async function readBody(request: Request): Promise<unknown> {
  return parseJson((await request.text()).trim() || '{}', 'The body');
}

/** A JSON object whose keys are users' names. `z.record` would drop `__proto__`. */
export const NAMED_VALUES = z
  .custom<object>(
    (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
    'must be a JSON object',
  )
  .transform((value) => new Map<string, unknown>(Object.entries(value)));

/** A route within one Space, which answers with JSON. */
export function spaceRoute(
  method: Route['method'],
  path: string,
  action: Action,
  answer: (call: Call) => Promise<object>,
): Route {
  return {
    method,
    path: `${SPACES_PATH}/:space${path}`,
    maxBodyBytes: MAX_BODY_BYTES,
    async handle(outer, request, given) {
      const params = parse(PARAMS, given);
      const context = await enterSpace(outer, params.space!, action);
      const { branch: name, ...query } = Object.fromEntries(new URL(request.url).searchParams);
      const { branch } = parse(ON_BRANCH, { branch: name });
      const body = await answer({ context, request, params, query, branch });
      return Response.json(body, { headers: { 'eom-version': context.space.version } });
    },
  };
}
