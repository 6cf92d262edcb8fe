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
      className="absolute bottom-2 left-2 z-10 max-w-[min(30rem,100%-1rem)] rounded-lg border bg-surface py-1 pr-1 pl-3 text-xs shadow-xs"
    >
      <div className="flex items-center gap-0.5">
        <span className="truncate font-mono font-semibold">{name}</span>
        <span className="mr-auto px-2 whitespace-nowrap text-muted @max-md:hidden">
          {CARD_KIND_LABELS[card.kind]}
        </span>
        <Button
          size="sm"
          variant="ghost"
          icon={Focus}
          onClick={() => onFocus({ name, on: 'neighbours' })}
        >
          Focus
        </Button>
        <Button
          size="sm"
          variant="ghost"
          icon={Network}
          onClick={() => onFocus({ name, on: 'dependants' })}
        >
          Dependants
        </Button>
        {href && (
          <Button size="sm" variant="ghost" icon={ArrowUpRight} href={href}>
            Details
          </Button>
        )}
      </div>
      {card.description && (
        <p className="mr-2 mb-1 line-clamp-2 @max-2xl:hidden">{card.description}</p>
      )}
      {users.length > 0 && (
        <p className="mr-2 mb-1 line-clamp-2 text-muted">Used by {users.join(', ')}</p>
      )}
    </section>
  );
}
