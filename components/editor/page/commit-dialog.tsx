import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { errorCodeOf, useTRPC, useTRPCClient } from '@/components/api';
import {
  Button,
  Code,
  countOf,
  Dialog,
  Field,
  FormError,
  Input,
  Select,
  toast,
} from '@/components/ui';
import { isBinaryFile, withChanges } from '@/core/repository';
import { FileDiff } from '../file-diff';
import { useSession, useWorkspaceState } from './session';

const STALE = 'The branch has newer commits, so nothing was written. Your changes are kept.';

export function CommitDialog({ onClose }: { onClose(): void }): ReactNode {
  const { space, branch, workspace } = useSession();
  const { base, changes } = useWorkspaceState();
  const [trpc, client, queries] = [useTRPC(), useTRPCClient(), useQueryClient()];
  const paths = [...changes.keys()].sort();
  const [shown = '', setShown] = useState(paths[0]);
  const [message, setMessage] = useState('');
  const suggested = `Edit ${paths.length === 1 ? paths[0] : countOf(paths.length, 'file')}`;

  const commit = useMutation({
    async mutationFn() {
      const [parent, sent] = [workspace.state().commit, workspace.changes()];
      const files = withChanges(workspace.baseFiles(), sent);
      const answer = await client.branches.commit.mutate({
        space,
        branch,
        parent,
        changes: sent,
        message: message.trim() || suggested,
      });
      // A live update may have brought this very commit, or a later one, already.
      if (workspace.state().commit === parent)
        workspace.rebase({ commit: answer.commit, files }, workspace.files());
    },
    onSuccess() {
      toast.success(`Committed to ${branch}`);
      onClose();
    },
    onError(error) {
      if (errorCodeOf(error) !== 'CONFLICT') return;
      toast.error(STALE);
      onClose();
      void queries.invalidateQueries(trpc.schema.head.queryFilter());
    },
  });

  return (
    <Dialog
      open
      size="lg"
      onOpenChange={onClose}
      onSubmit={() => commit.mutate()}
      title={
        <>
          Commit to <Code>{branch}</Code>
        </>
      }
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" loading={commit.isPending}>
            Commit {countOf(paths.length, 'file')}
          </Button>
        </>
      }
    >
      <Field label="Message">
        <Input
          placeholder={suggested}
          value={message}
          onChange={(event) => setMessage(event.target.value)}
        />
      </Field>
      <Field label="Changes">
        <Select value={shown} onChange={(event) => setShown(event.target.value)}>
          {paths.map((path) => (
            <option key={path} value={path}>
              {path}
            </option>
          ))}
        </Select>
      </Field>
      {changes.has(shown) && !isBinaryFile(shown) && (
        <div className="shrink-0 overflow-hidden rounded-lg border">
          <FileDiff
            inline
            path={shown}
            before={base.get(shown) ?? null}
            after={changes.get(shown) ?? null}
            maxHeight={300}
          />
        </div>
      )}
      <FormError error={commit.error} />
    </Dialog>
  );
}
