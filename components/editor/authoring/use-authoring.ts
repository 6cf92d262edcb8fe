'use client';

import { useMutation } from '@tanstack/react-query';
import type { UseMutationResult } from '@tanstack/react-query';
import { useState } from 'react';
import { useTRPCClient } from '@/components/api';
import type { Intent } from '@/core/authoring';
import type { FileChange } from '@/core/repository';
import { useSession, useWorkspaceState } from '../page/session';

interface Step {
  before: FileChange[];
  after: FileChange[];
}

export interface Authoring {
  carryOut: UseMutationResult<void, Error, Intent>;
  /** Writes files as one step. */
  write(changes: FileChange[]): void;
  /** Takes back the last step in every file that it touched. Absent once one has been edited since. */
  undo?(): void;
}

export function useAuthoring(): Authoring {
  const { space, branch, workspace, language } = useSession();
  const client = useTRPCClient();
  const [steps, setSteps] = useState<Step[]>([]);
  useWorkspaceState();

  function write(after: FileChange[]): void {
    if (after.length === 0) return;
    const before = after.map(({ path }) => ({ path, text: workspace.read(path) ?? null }));
    setSteps((earlier) => [...earlier, { before, after }]);
    workspace.write(after);
  }

  const carryOut = useMutation({
    async mutationFn(intent: Intent) {
      const isRename = intent.do.startsWith('change') && intent.values.name !== undefined;
      const published = isRename
        ? (await client.branches.files.query({ space, branch, at: 'base' })).files
        : undefined;
      const asked = workspace.state();
      const authored = await language.call('author', intent, published);
      if ('refusal' in authored) throw new Error(authored.refusal);
      if (workspace.state() !== asked) throw new Error('The text changed meanwhile. Try again.');
      write(authored.changes);
    },
  });

  const index = steps.findLastIndex(({ after }) =>
    after.every(({ path, text }) => workspace.read(path) === text),
  );
  function undo(): void {
    workspace.write(steps[index]!.before);
    setSteps(steps.slice(0, index));
  }
  return { carryOut, write, undo: index < 0 ? undefined : undo };
}
