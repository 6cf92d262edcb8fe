import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { routes } from '@/components/routes';
import {
  Avatar,
  Button,
  ClassBadge,
  Code,
  CodeText,
  PageHeader,
  RelativeTime,
} from '@/components/ui';
import { ProposalMenu } from './proposal-menu';
import { StateBadge } from './state-badge';
import type { ProposalProps } from './types';

export function ProposalHeader({ target, proposal }: ProposalProps): ReactNode {
  const { number, title, description, author, branch, createdAt, can } = proposal;
  return (
    <div className="space-y-3">
      <PageHeader
        title={
          <>
            {title} <span className="font-normal text-muted">#{number}</span>
          </>
        }
        description={
          <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
            <StateBadge state={proposal.state} />
            <ClassBadge value={proposal.class} />
            <span>
              <Avatar name={author.name} />{' '}
              <span className="font-medium text-fg">{author.name}</span> proposed{' '}
              <Code>{branch}</Code> <RelativeTime date={createdAt} />
            </span>
          </div>
        }
        actions={
          <>
            {can.commit && (
              <Button icon={Pencil} href={routes.edit(target.space, branch)}>
                Edit branch
              </Button>
            )}
            <ProposalMenu target={target} proposal={proposal} />
          </>
        }
      />
      {description && (
        <p className="max-w-4xl whitespace-pre-wrap wrap-anywhere">
          <CodeText>{description}</CodeText>
        </p>
      )}
    </div>
  );
}
