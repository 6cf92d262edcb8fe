import type { ApiOutputs } from '@/components/api';

export type OfferedAction = ApiOutputs['actions']['offer'][number];
export type Parameter = OfferedAction['parameters'][number];
export type Invocation = ApiOutputs['actions']['log']['items'][number];

/** An object in the published data, or in a branch's sandbox. */
export interface ObjectPlace {
  space: string;
  branch?: string;
  type: string;
  id: string;
}
