import type { ApiOutputs } from '@/components/api';

export type Health = NonNullable<ApiOutputs['health']['get']>;
export type Dimension = Health['dimensions'][number];
export type Finding = Dimension['findings'][number];
export type History = ApiOutputs['health']['history'];
