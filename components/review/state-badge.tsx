import { Check, GitBranch, GitMerge, GitPullRequest, GitPullRequestClosed } from 'lucide-react';
import { GitPullRequestDraft, Hourglass } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui';
import type { Tone } from '@/components/ui';

const LOOKS = {
  PENDING: { label: 'Copying data', tone: 'neutral', icon: Hourglass },
  ACTIVE: { label: 'Active', tone: 'neutral', icon: GitBranch },
  DRAFT: { label: 'Draft', tone: 'neutral', icon: GitPullRequestDraft },
  IN_REVIEW: { label: 'In review', tone: 'warning', icon: GitPullRequest },
  APPROVED: { label: 'Approved', tone: 'success', icon: Check },
  MERGED: { label: 'Merged', tone: 'accent', icon: GitMerge },
  REJECTED: { label: 'Rejected', tone: 'danger', icon: GitPullRequestClosed },
  CLOSED: { label: 'Closed', tone: 'neutral', icon: GitPullRequestClosed },
} satisfies Record<string, { label: string; tone: Tone; icon: LucideIcon }>;

/** Of a branch or a proposal. */
export function StateBadge({ state }: { state: keyof typeof LOOKS }): ReactNode {
  const { label, tone, icon } = LOOKS[state];
  return (
    <Badge tone={tone} icon={icon}>
      {label}
    </Badge>
  );
}
