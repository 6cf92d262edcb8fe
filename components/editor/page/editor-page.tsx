'use client';

import { useEffect, useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPCClient } from '@/components/api';
import { useCan, useStatus } from '@/components/shell';
import { FullPage, QueryBoundary, useRouteParam } from '@/components/ui';
import { MAIN } from '@/core/repository';
import { LanguageClient } from '../language/client';
import { useMonaco } from '../monaco/load';
import { openWorkspace } from '../workspace/open-workspace';
import { SessionContext } from './session';
import type { Session } from './session';
import { Workbench } from './workbench';

type Opened = Pick<Session, 'workspace' | 'language'>;

export function EditorPage(): ReactNode {
  const [space, branch] = [useRouteParam('space'), useRouteParam('branch')];
  // Starts the download while the files are fetched.
  useMonaco();
  return (
    <FullPage>
      <BranchEditor key={`${space} ${branch}`} space={space} branch={branch} />
    </FullPage>
  );
}

function BranchEditor({ space, branch }: Pick<Session, 'space' | 'branch'>): ReactNode {
  const client = useTRPCClient();
  const author = useStatus()?.user.email;
  const readOnly = !useCan(space)('branch.write') || branch === MAIN;
  const [{ opened, error }, setOutcome] = useState<{ opened?: Opened; error?: unknown }>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (!author) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const language = new LanguageClient(signal);
    const head = client.branches.files.query({ space, branch }, { signal });
    openWorkspace(head, [author, space, branch], signal).then(
      (workspace) => {
        language.follow(workspace);
        if (!signal.aborted) setOutcome({ opened: { workspace, language } });
      },
      (failure: unknown) => signal.aborted || setOutcome({ error: failure }),
    );
    return () => controller.abort();
  }, [client, author, space, branch, attempt]);

  const session = useMemo(
    () => opened && { space, branch, readOnly, ...opened },
    [space, branch, readOnly, opened],
  );
  return (
    <QueryBoundary query={{ data: session, error, refetch: () => setAttempt(attempt + 1) }}>
      {(value) => (
        <SessionContext value={value}>
          <Workbench />
        </SessionContext>
      )}
    </QueryBoundary>
  );
}
