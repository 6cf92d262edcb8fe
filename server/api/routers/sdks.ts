import { z } from 'zod';
import { REGISTRY_KINDS } from '@/core/sdk';
import { listRegistries, listSdks, removeRegistry, retryPushes, setRegistry } from '@/server/sdks';
import { router, spaceProcedure, text } from '../trpc';

const read = spaceProcedure('space.read');
const manage = spaceProcedure('space.manage');

const REGISTRY = z.object({ kind: z.enum(REGISTRY_KINDS) });
const SETTINGS = REGISTRY.extend({
  url: text(2000).trim(),
  packageName: text(200).trim().default(''),
  username: text(200).trim().default(''),
  password: text(4000).regex(/^\P{Cc}*$/u, 'must be one line'),
});

export const sdksRouter = router({
  list: read
    .input(z.object({ version: text(50).optional() }))
    .query(({ ctx, input }) => listSdks(ctx, input.version)),
  registries: read.query(({ ctx }) => listRegistries(ctx)),
  setRegistry: manage.input(SETTINGS).mutation(({ ctx, input }) => setRegistry(ctx, input)),
  removeRegistry: manage
    .input(REGISTRY)
    .mutation(({ ctx, input }) => removeRegistry(ctx, input.kind)),
  retry: spaceProcedure('release.retry')
    .input(REGISTRY)
    .mutation(({ ctx, input }) => retryPushes(ctx, input.kind)),
});
