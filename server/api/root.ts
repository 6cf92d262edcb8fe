import { studioRouter } from './routers/studio';
import { router } from './trpc';

export const appRouter = router({
  studio: studioRouter,
});

export type AppRouter = typeof appRouter;
