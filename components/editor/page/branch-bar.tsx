import { useQuery } from '@tanstack/react-query';
import { ChevronDown, GitBranch, GitCommitHorizontal, PanelRight } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { OpenProposalButton } from '@/components/review';
import { routes } from '@/components/routes';
import { Button, IconButton, Menu, MenuItem, useCommand, useShortcut } from '@/components/ui';
import { MAIN } from '@/core/repository';
import { CommitDialog } from './commit-dialog';
import { useSession, useWorkspaceState } from './session';

interface BranchBarProps {
  path?: string;
  showsPanel: boolean;
  onShowPanel(shown: boolean): void;
}

export function BranchBar({ path, showsPanel, onShowPanel }: BranchBarProps): ReactNode {
  const { space, branch, readOnly } = useSession();
  const { data: branches = [] } = useQuery(useTRPC().branches.list.queryOptions({ space }));
  const trigger = (
    <Button icon={GitBranch} aria-label={`Branch ${branch}`} className="max-w-64">
      <span className="truncate">{branch}</span>
      <ChevronDown className="text-muted" />
    </Button>
  );
  return (
    <div className="flex h-12 shrink-0 items-center gap-2 border-b px-3">
      <Menu trigger={trigger} align="start">
        {[MAIN, ...branches.map(({ name }) => name)].map((name) => (
          <MenuItem
            key={name}
            checked={name === branch}
            href={routes.edit(space, name, { file: path })}
          >
            {name}
          </MenuItem>
        ))}
      </Menu>
      <h1 className="min-w-0 flex-1 truncate px-1 font-mono text-xs text-muted">
        {path ?? 'Editor'}
      </h1>
      <IconButton
        icon={PanelRight}
        label="Side panel"
        aria-pressed={showsPanel}
        className="max-md:hidden"
        onClick={() => onShowPanel(!showsPanel)}
      />
      {!readOnly && <OpenProposalButton space={space} branch={branch} />}
      {!readOnly && <CommitButton />}
    </div>
  );
}

function CommitButton(): ReactNode {
  const hasChanges = useWorkspaceState().changes.size > 0;
  const [isOpen, setOpen] = useState(false);
  useShortcut('mod+s', 'Commit', () => setOpen(hasChanges));
  useCommand({ label: 'Commit', icon: GitCommitHorizontal, run: () => setOpen(true) }, hasChanges);
  return (
    <>
      <Button
        variant="primary"
        icon={GitCommitHorizontal}
        disabled={!hasChanges}
        onClick={() => setOpen(true)}
      >
        Commit
      </Button>
      {isOpen && <CommitDialog onClose={() => setOpen(false)} />}
    </>
  );
}
