import { initTRPC, TRPCError } from '@trpc/server';
import { z } from 'zod';
import type { Action } from '@/core/policy';
import { errorForCaller, requireDiskSpace, StudioError } from '@/server/platform';
import type { Actor, Context, Studio } from '@/server/platform';
import { authorize, enterSpace } from '@/server/policy';

export interface RequestContext {
  studio: Studio;
  actor: Actor | undefined;
}

/** What a procedure asks of the policy before it runs. The access tests are generated from it. */
export type Guard = { on: 'public' } | { on: 'studio' | 'space'; action: Action };

function messageFor({ cause, code, message }: TRPCError): string {
  if (cause instanceof StudioError) return cause.message;
  if (cause instanceof z.ZodError) {
    return cause.issues
      .map((issue) => (issue.path.length ? `${issue.path.join('.')}: ` : '') + issue.message)
      .join('\n');
  }
  return code === 'INTERNAL_SERVER_ERROR' ? errorForCaller(cause).message : message;
}

const t = initTRPC
  .context<RequestContext>()
  .meta<Guard>()
  .create({
    isDev: false,
    errorFormatter: ({ shape, error }) => ({
      ...shape,
      message: messageFor(error),
      data: {
        ...shape.data,
        details: error.cause instanceof StudioError ? error.cause.details : undefined,
      },
    }),
  });

export const { router } = t;

const procedure = t.procedure.use(async ({ next }) => {
  const result = await next();
  const cause = result.ok ? undefined : result.error.cause;
  if (cause instanceof StudioError) throw new TRPCError({ code: cause.code, cause });
  return result;
});

const signedIn = procedure.use(async ({ ctx: { studio, actor }, type, next }) => {
  if (!actor) throw new StudioError('UNAUTHORIZED', 'Sign in, or send a valid API token.');
  if (type === 'mutation') await requireDiskSpace(studio);
  return next({ ctx: { studio, actor } satisfies Context });
});

/** Text that PostgreSQL can store. */
export function text(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength)
    .regex(/^[^\0]*$/, 'must not contain a NUL character');
}

/** For set-up and invitations alone. */
export const publicProcedure = procedure.meta({ on: 'public' });

/* eslint-disable @typescript-eslint/explicit-function-return-type -- tRPC's builder types are inferred. */

export function studioProcedure(action: Action) {
  return signedIn.meta({ on: 'studio', action }).use(async ({ ctx, next }) => {
    await authorize(ctx, action);
    return next();
  });
}

/** Takes `space`, a name, and gives the resolver a `SpaceContext`. */
export function spaceProcedure(action: Action) {
  return signedIn
    .meta({ on: 'space', action })
    .input(z.object({ space: text(200) }))
    .use(async ({ ctx, input, next }) => next({ ctx: await enterSpace(ctx, input.space, action) }));
}
