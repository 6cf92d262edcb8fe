import { useMutation, useQuery } from '@tanstack/react-query';
import { Lock } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { errorCodeOf, useTRPC, useTRPCClient } from '@/components/api';
import { useCan } from '@/components/shell';
import { Banner, Button, CodeText, toastError } from '@/components/ui';
import { MAIN } from '@/core/repository';
import type { Committed } from '../workspace/workspace';
import { EditOnBranchButton } from '../edit-on-branch-button';
import { MergeDialog } from './merge-dialog';
import { useSession, useWorkspaceState } from './session';

/** Follows the branch by itself, and gives its newest files where they cross uncommitted changes. */
function useCrossingCommit(head: string | undefined): Committed | undefined {
  const { space, branch, workspace } = useSession();
  const { commit, changes } = useWorkspaceState();
  const client = useTRPCClient();
  const [crossing, setCrossing] = useState<Committed & { over: string }>();

  useEffect(() => {
    if (head === undefined || head === commit) return undefined;
    let isWanted = true;
    client.branches.files.query({ space, branch }).then((newest) => {
      if (isWanted)
        setCrossing(workspace.advance(newest) ? undefined : { ...newest, over: commit });
    }, toastError);
    return () => {
      isWanted = false;
    };
  }, [client, space, branch, workspace, head, commit, changes.size]);

  return crossing?.over === commit ? crossing : undefined;
}

/** Says why the branch cannot be committed to as it is, and what to do about it. */
export function BranchNotices(): ReactNode {
  const { space, branch, readOnly } = useSession();
  const trpc = useTRPC();
  const canBranch = useCan(space)('branch.write');
  const head = useQuery(trpc.schema.head.queryOptions({ space, branch }));
  const newest = useCrossingCommit(head.data);
  const [isMerging, setMerging] = useState(false);
  const recreate = useMutation(trpc.branches.create.mutationOptions({ onError: toastError }));

  if (branch === MAIN) {
    return (
      <Banner
        flush
        tone="neutral"
        icon={Lock}
        action={canBranch && <EditOnBranchButton space={space} size="sm" />}
      >
        <CodeText>`main` is read-only: only a merged proposal changes it.</CodeText>
      </Banner>
    );
  }
  if (errorCodeOf(head.error) === 'NOT_FOUND') {
    const action = (
      <Button
        size="sm"
        loading={recreate.isPending}
        onClick={() => recreate.mutate({ space, name: branch })}
      >
        Start it again from main
      </Button>
    );
    return (
      <Banner flush tone="warning" action={!readOnly && action}>
        This branch was merged or deleted. What you have not committed is kept.
      </Banner>
    );
  }
  if (!newest) return null;
  return (
    <Banner
      flush
      tone="warning"
      action={
        <Button size="sm" onClick={() => setMerging(true)}>
          Merge them in
        </Button>
      }
    >
      This branch has newer commits in files that you changed. Merge them in before you commit.
      {isMerging && <MergeDialog newest={newest} onClose={() => setMerging(false)} />}
    </Banner>
  );
}
