import { z } from 'zod';
import { findByName } from '@/server/palette';
import { router, studioProcedure, text } from '../trpc';

export const paletteRouter = router({
  find: studioProcedure('account.read')
    .input(z.object({ text: text(200), near: text(200).optional() }))
    .query(({ ctx, input }) => findByName(ctx, input.text, input.near)),
});
