export { AUDIT_FORMATS, exportAudit } from './export';
export { recordAudit } from './record';
export { AUDIT_FILTER, searchAudit } from './search';
