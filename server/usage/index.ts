export { flushUsage, recordUse } from './buffer';
export { recordReads } from './reads';
export { usageOf } from './totals';
