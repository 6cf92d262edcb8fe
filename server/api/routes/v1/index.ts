import type { Route } from '../../route';
import { ACTION_ROUTES } from './actions';
import { OBJECT_ROUTES } from './objects';
import { searchRoute } from './search';
import { SPACE_ROUTES } from './spaces';

/** The REST API. Each route also has its place in `core/openapi` and in docs/api.md. */
export const V1_ROUTES: Route[] = [
  ...SPACE_ROUTES,
  ...OBJECT_ROUTES,
  searchRoute,
  ...ACTION_ROUTES,
];
