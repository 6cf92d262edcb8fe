import { z } from 'zod';
import { readMirror, removeMirror, setMirror } from '@/server/mirrors';
import { router, spaceProcedure, text } from '../trpc';

const manage = spaceProcedure('space.manage');

export const mirrorRouter = router({
  get: manage.query(({ ctx }) => readMirror(ctx)),
  set: manage
    .input(z.object({ url: text(2000).trim(), username: text(200), password: text(2000) }))
    .mutation(({ ctx, input }) => setMirror(ctx, input)),
  remove: manage.mutation(({ ctx }) => removeMirror(ctx)),
});
