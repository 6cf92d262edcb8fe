import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { ScoreBadge } from '@/components/health';
import { routes } from '@/components/routes';
import { Badge, Button, Card, countOf, Section } from '@/components/ui';

export function SpaceCards({ spaces }: { spaces: ApiOutputs['spaces']['list'] }): ReactNode {
  const overview = useQuery(useTRPC().health.overview.queryOptions()).data;
  const scores = new Map(overview?.map(({ space, score }) => [space, score]));
  const compare = (
    <Button size="sm" variant="ghost" className="-my-1" href={routes.allHealth()}>
      Compare health
    </Button>
  );
  return (
    <Section title="Your Spaces" actions={compare}>
      <Card flush className="divide-y">
        {spaces.map(({ name, description, version, counts, openProposals, isSample, archived }) => (
          <Link
            key={name}
            href={routes.space(name)}
            className="block space-y-1 px-4 py-3 -outline-offset-2 hover:bg-subtle"
          >
            <span className="flex items-center gap-2">
              <span className="truncate font-medium">{name}</span>
              {isSample && <Badge>Sample</Badge>}
              {archived && <Badge>Archived</Badge>}
              <span className="ml-auto font-mono text-xs text-muted">{version}</span>
              <ScoreBadge value={scores.get(name)} />
            </span>
            {description && <span className="line-clamp-2 text-muted">{description}</span>}
            <span className="block text-xs text-muted">
              {countOf(counts.objectTypes + counts.linkTypes, 'type')} ·{' '}
              {countOf(openProposals, 'open proposal')}
            </span>
          </Link>
        ))}
      </Card>
    </Section>
  );
}
