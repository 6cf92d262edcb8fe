import { GitBranch } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import type { ApiOutputs } from '@/components/api';
import { routes } from '@/components/routes';
import { Card, RelativeTime, Section } from '@/components/ui';

export function MyBranches({
  branches,
}: Pick<ApiOutputs['proposals']['inbox'], 'branches'>): ReactNode {
  return (
    <Section title="Your branches">
      <Card flush className="divide-y">
        {branches.map(({ space, name, updatedAt }) => (
          <Link
            key={`${space} ${name}`}
            href={routes.edit(space, name)}
            className="flex items-center gap-2 px-4 py-2.5 -outline-offset-2 hover:bg-subtle"
          >
            <GitBranch className="text-muted" />
            <span className="truncate font-medium">{name}</span>
            <span className="ml-auto text-xs whitespace-nowrap text-muted">
              {space} · <RelativeTime date={updatedAt} />
            </span>
          </Link>
        ))}
      </Card>
    </Section>
  );
}
