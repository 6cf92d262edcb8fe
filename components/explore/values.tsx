import { Lock } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/components/routes';
import { valueText } from '@/core/objects';
import { useSource, valueOf } from './source';
import type { Item } from './source';

const PLAYERS_SHOWN = 3;

export function ObjectLink({
  to,
  children,
}: {
  to: Pick<Item, 'type' | 'id' | 'title'>;
  children?: ReactNode;
}): ReactNode {
  const { space, branch } = useSource();
  return (
    <Link
      prefetch={false}
      className="font-medium text-accent hover:underline"
      href={routes.object(space, to.type, to.id, { branch })}
    >
      {children ?? to.title}
    </Link>
  );
}

function Masked(): ReactNode {
  return (
    <span
      className="inline-flex items-baseline gap-1 text-muted"
      title="Seeing this needs clearance."
    >
      <Lock className="size-3 self-center" /> Masked
    </span>
  );
}

function Nothing(): ReactNode {
  return (
    <span className="text-muted">
      <span aria-hidden>–</span>
      <span className="sr-only">No value</span>
    </span>
  );
}

export function PropertyValue({ item, name }: { item: Item; name: string }): ReactNode {
  if (item.masked.includes(name)) return <Masked />;
  const value = valueOf(item, name);
  return value === undefined ? <Nothing /> : <bdi>{valueText(value)}</bdi>;
}

export function Players({
  item,
  role,
  most = PLAYERS_SHOWN,
}: {
  item: Item;
  role: string;
  most?: number;
}): ReactNode {
  if (item.masked.includes(role)) return <Masked />;
  const players = item.players?.filter((player) => player.role === role) ?? [];
  if (players.length === 0) return <Nothing />;
  return (
    <>
      {players.slice(0, most).map((player, at) => (
        <span key={at}>
          {at > 0 && ', '}
          <ObjectLink to={player} />
        </span>
      ))}
      {players.length > most && (
        <span className="text-muted"> and {players.length - most} more</span>
      )}
    </>
  );
}
