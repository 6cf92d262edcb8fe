import { ArrowUpRight, Focus, Network } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui';
import { CARD_KIND_LABELS } from '@/core/graph';
import type { Card, ViewOptions } from '@/core/graph';
import { KIND_LABELS } from '@/core/model';

const USERS_SHOWN = 5;

interface SelectionCardProps {
  card: Card;
  href?: string;
  onFocus(focus: ViewOptions['focus']): void;
}

export function SelectionCard({ card, href, onFocus }: SelectionCardProps): ReactNode {
  const { name, usedBy = [] } = card;
  const users = usedBy
    .slice(0, USERS_SHOWN)
    .map((user) => `${KIND_LABELS[user.kind]} ${user.name}`);
  if (usedBy.length > USERS_SHOWN) users.push(`${usedBy.length - USERS_SHOWN} more`);
  return (
    <section
      aria-label="Selected type"
      className="absolute bottom-2 left-2 z-10 w-80 max-w-[calc(100%-1rem)] space-y-1.5 rounded-lg border bg-surface p-3 text-xs shadow-overlay"
    >
      <p className="flex items-baseline gap-2">
        <span className="truncate font-mono text-sm font-semibold">{name}</span>
        <span className="shrink-0 text-muted">{CARD_KIND_LABELS[card.kind]}</span>
      </p>
      {card.description && <p className="line-clamp-2">{card.description}</p>}
      {users.length > 0 && <p className="line-clamp-2 text-muted">Used by {users.join(', ')}</p>}
      <div className="flex flex-wrap gap-1.5 pt-0.5">
        <Button size="sm" icon={Focus} onClick={() => onFocus({ name, on: 'neighbours' })}>
          Focus
        </Button>
        <Button size="sm" icon={Network} onClick={() => onFocus({ name, on: 'dependants' })}>
          Dependants
        </Button>
        {href && (
          <Button size="sm" icon={ArrowUpRight} href={href}>
            Details
          </Button>
        )}
      </div>
    </section>
  );
}
