import type { ApiInputs, ApiOutputs } from '@/components/api';

export type Preview = ApiOutputs['loads']['preview'];
export type LoadSummary = ApiOutputs['loads']['list'][number];
export type LoadDetails = ApiOutputs['loads']['group'][number];

/** What the person has chosen. All else is detected, or matched by name. */
export type Choices = Omit<ApiInputs['loads']['preview'], 'space' | 'upload'>;
