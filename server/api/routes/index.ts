import type { Route } from '../route';
import { auditExportRoute } from './audit';
import { eventsRoute } from './events';

export const ROUTES: Route[] = [auditExportRoute, eventsRoute];
