import type { Route } from '../route';
import { auditExportRoute } from './audit';
import { backupRoute, restoreRoute } from './backup';
import { eventsRoute } from './events';

export const ROUTES: Route[] = [auditExportRoute, backupRoute, restoreRoute, eventsRoute];
