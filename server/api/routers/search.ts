import { searchSpace } from '@/server/search';
import { SEARCH } from '../inputs';
import { router, spaceProcedure } from '../trpc';

export const searchRouter = router({
  find: spaceProcedure('data.read')
    .input(SEARCH)
    .query(({ ctx, input }) => searchSpace(ctx, input)),
});
