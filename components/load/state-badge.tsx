import { Ban, CircleAlert, CircleCheck, Clock, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui';
import type { LoadSummary } from './types';

const LOOKS = {
  queued: { label: 'Waiting', tone: 'neutral', icon: Clock },
  running: { label: 'Running', tone: 'info', icon: LoaderCircle },
  done: { label: 'Done', tone: 'success', icon: CircleCheck },
  failed: { label: 'Failed', tone: 'danger', icon: CircleAlert },
  cancelled: { label: 'Cancelled', tone: 'warning', icon: Ban },
} as const;

export function StateBadge({ state }: Pick<LoadSummary, 'state'>): ReactNode {
  const { label, ...look } = LOOKS[state];
  return <Badge {...look}>{label}</Badge>;
}

/** Progress is not announced, so it is asked for while there is any. */
export function whileUnfinished({ state }: { state: { data?: LoadSummary[] } }): number | false {
  return state.data?.some(({ finishedAt }) => finishedAt === null) ? 500 : false;
}
