import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server';
import type { AppRouter } from './root';

export { appRouter } from './root';
export type { AppRouter } from './root';
export { findRoute } from './route';
export { ROUTES } from './routes';
export type { Guard } from './trpc';

export type ApiInputs = inferRouterInputs<AppRouter>;
export type ApiOutputs = inferRouterOutputs<AppRouter>;
