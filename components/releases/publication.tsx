import { Check, Clock, LoaderCircle, Undo2, X } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ApiOutputs } from '@/components/api';
import { Badge } from '@/components/ui';
import type { Tone } from '@/components/ui';

export type Status = ApiOutputs['releases']['status'];
export type Release = Status['releases'][number];
type Publication = Release['stores'][number];

const LOOKS: Record<Publication['state'], { label: string; tone: Tone; icon: LucideIcon }> = {
  pending: { label: 'pending', tone: 'warning', icon: Clock },
  running: { label: 'publishing', tone: 'info', icon: LoaderCircle },
  applied: { label: 'applied', tone: 'success', icon: Check },
  failed: { label: 'failed', tone: 'danger', icon: X },
  rolled_back: { label: 'rolled back', tone: 'neutral', icon: Undo2 },
};

export function PublicationBadge({
  store,
  named,
}: {
  store: Publication;
  named?: boolean;
}): ReactNode {
  const { label, tone, icon } = LOOKS[store.state];
  const time = store.finishedAt ?? store.startedAt;
  return (
    <Badge
      tone={tone}
      icon={icon}
      title={store.error ?? (time ? new Date(time).toLocaleString() : undefined)}
    >
      {named && `${store.name} `}
      {label}
    </Badge>
  );
}

export function PublicationBadges({ stores }: { stores: Publication[] }): ReactNode {
  return (
    <div className="flex flex-wrap gap-1.5">
      {stores.map((store) => (
        <PublicationBadge key={store.name} store={store} named />
      ))}
    </div>
  );
}
