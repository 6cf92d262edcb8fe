export type { ApiInputs, ApiOutputs } from '@/server/api';
export { errorCodeOf, errorDetailsOf } from './errors';
export { useLiveUpdates } from './live-updates';
export { ApiProvider, useTRPC, useTRPCClient } from './provider';
