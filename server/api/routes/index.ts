import type { Route } from '../route';
import { auditExportRoute } from './audit';
import { backupRoute, restoreRoute } from './backup';
import { eventsRoute } from './events';
import { exportRoute, importRoute } from './exports';
import { rejectsRoute, uploadRoute } from './loads';
import { sdkRoute } from './sdks';
import { V1_ROUTES } from './v1';

export const ROUTES: Route[] = [
  auditExportRoute,
  backupRoute,
  restoreRoute,
  eventsRoute,
  exportRoute,
  importRoute,
  rejectsRoute,
  sdkRoute,
  uploadRoute,
  ...V1_ROUTES,
];
