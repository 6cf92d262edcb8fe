import type { Route } from '../route';
import { eventsRoute } from './events';

export const ROUTES: Route[] = [eventsRoute];
