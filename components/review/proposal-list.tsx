import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/components/routes';
import { Badge, Card, ClassBadge, CodeText, countOf, RelativeTime } from '@/components/ui';
import { WindowVirtualList } from '@/components/ui';
import { StateBadge } from './state-badge';
import type { ProposalItem } from './types';

function Row({ item, showSpace }: { item: ProposalItem; showSpace?: boolean }): ReactNode {
  const { space, number, title, author, editCount, missing, version } = item;
  return (
    <div className="relative flex flex-wrap items-center gap-x-3 gap-y-1.5 border-b px-4 py-2.5 hover:bg-subtle">
      <div className="min-w-0 flex-1 basis-64">
        <Link
          href={routes.proposal(space, number)}
          className="font-medium wrap-anywhere after:absolute after:inset-0"
        >
          {title}
        </Link>
        <p className="mt-0.5 text-xs text-muted">
          {showSpace && `${space} `}#{number} · {author.name} ·{' '}
          <RelativeTime date={item.createdAt} /> ·{' '}
          <span className="whitespace-nowrap">{countOf(editCount, 'edit')}</span>
          {version && ` · version ${version}`}
          {missing.length > 0 && <CodeText>{` · needs ${missing.join('; ')}`}</CodeText>}
        </p>
      </div>
      {!item.isSound && <Badge tone="danger">Needs fixing</Badge>}
      <ClassBadge value={item.class} />
      <StateBadge state={item.state} />
    </div>
  );
}

interface ProposalListProps {
  label: string;
  items: ProposalItem[];
  showSpace?: boolean;
  empty: ReactNode;
}

export function ProposalList({ label, items, showSpace, empty }: ProposalListProps): ReactNode {
  if (items.length === 0) return <Card flush>{empty}</Card>;
  return (
    <Card flush className="*:-mb-px">
      <WindowVirtualList
        label={label}
        items={items}
        itemKey={({ space, number }) => `${space}#${number}`}
        estimateSize={59}
      >
        {(item) => <Row item={item} showSpace={showSpace} />}
      </WindowVirtualList>
    </Card>
  );
}
