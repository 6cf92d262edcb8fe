import { clsx } from 'clsx';
import Link from 'next/link';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { ApiOutputs } from '@/components/api';
import { routes } from '@/components/routes';
import { SearchInput } from '@/components/ui';
import { useSource } from '../source';

const MOST_SHOWN = 100;
const GROUPS = [
  ['objectType', 'Objects'],
  ['linkType', 'Links'],
  ['interface', 'Interfaces'],
] as const;

export function TypeList({
  types,
  chosen,
}: {
  types: ApiOutputs['objects']['counts'];
  chosen: string;
}): ReactNode {
  const { space, branch } = useSource();
  const [search, setSearch] = useState('');
  const found = types.filter(({ name }) =>
    name.toLowerCase().includes(search.trim().toLowerCase()),
  );
  return (
    <nav aria-label="Types" className="flex flex-col gap-2">
      <SearchInput
        label="Find a type"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <div className="max-h-40 space-y-2 overflow-y-auto md:max-h-[70vh]">
        {found.length === 0 && <p className="px-2 text-muted">No type has that name.</p>}
        {GROUPS.map(([kind, title]) => {
          const group = found.filter((type) => type.kind === kind);
          if (group.length === 0) return null;
          return (
            <div key={kind}>
              <p className="px-2 py-1 text-xs font-medium text-muted">{title}</p>
              {group.slice(0, MOST_SHOWN).map(({ name, count }) => (
                <Link
                  key={name}
                  prefetch={false}
                  scroll={false}
                  href={routes.explore(space, { branch, type: name })}
                  aria-current={name === chosen ? 'page' : undefined}
                  className={clsx(
                    'flex items-center gap-2 rounded-md px-2 py-1 -outline-offset-2',
                    name === chosen ? 'bg-hover font-medium' : 'hover:bg-subtle',
                  )}
                >
                  <span className="min-w-0 flex-1 truncate">{name}</span>{' '}
                  <span className="text-xs text-muted tabular-nums">
                    {count.toLocaleString('en')}
                  </span>
                </Link>
              ))}
              {group.length > MOST_SHOWN && (
                <p className="px-2 py-1 text-xs text-muted">
                  Search to find {group.length - MOST_SHOWN} more.
                </p>
              )}
            </div>
          );
        })}
      </div>
    </nav>
  );
}
