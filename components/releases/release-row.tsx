'use client';

import { useMutation } from '@tanstack/react-query';
import { Ellipsis, Undo2 } from 'lucide-react';
import Link from 'next/link';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { useCan } from '@/components/shell';
import {
  Button,
  ClassBadge,
  ConfirmDialog,
  IconButton,
  Menu,
  MenuItem,
  RelativeTime,
} from '@/components/ui';
import { PublicationBadges } from './publication';
import type { Release } from './publication';
import { RollbackDialog } from './rollback-dialog';

export function ReleaseRow({ space, release }: { space: string; release: Release }): ReactNode {
  const { version, previous, title, author, approvers, proposalNumber, undoneBy, purgedAt } =
    release;
  const can = useCan(space);
  const [dialog, setDialog] = useState<'rollback' | 'purge'>();
  const close = (): void => setDialog(undefined);
  const purge = useMutation(useTRPC().releases.purge.mutationOptions());
  return (
    <div className="flex flex-wrap items-start gap-x-4 gap-y-2 border-b px-4 py-3">
      <h3 className="w-16 font-mono font-semibold">{version}</h3>
      <div className="min-w-0 flex-1 basis-64 space-y-1.5 wrap-anywhere">
        <p className="font-medium">
          {title}{' '}
          {proposalNumber && (
            <Link className="font-normal link" href={routes.proposal(space, proposalNumber)}>
              #{proposalNumber}
            </Link>
          )}
          {previous && <ClassBadge value={release.class} className="ml-2" />}
        </p>
        <p className="text-xs text-muted">
          {author} · <RelativeTime date={release.createdAt} />
          {approvers.length > 0 && ` · approved by ${approvers.join(', ')}`}
          {undoneBy && ` · rolled back by ${undoneBy}`}
          {purgedAt && ' · archive purged'}
        </p>
        <PublicationBadges stores={release.stores} />
      </div>
      <div className="flex gap-2">
        {release.isUndoable && can('release.rollback') && (
          <Button size="sm" icon={Undo2} onClick={() => setDialog('rollback')}>
            Roll back
          </Button>
        )}
        {previous && (
          <Button
            size="sm"
            href={routes.releases(space, { tab: 'compare', from: previous, to: version })}
          >
            Changes
          </Button>
        )}
        <Menu trigger={<IconButton size="sm" icon={Ellipsis} label={`More on ${version}`} />}>
          <MenuItem href={routes.releases(space, { tab: 'plan', version })}>
            Statements per store
          </MenuItem>
          {previous && !purgedAt && can('space.manage') && (
            <MenuItem danger onSelect={() => setDialog('purge')}>
              Purge its archive
            </MenuItem>
          )}
        </Menu>
      </div>
      {dialog === 'rollback' && <RollbackDialog space={space} version={version} onClose={close} />}
      <ConfirmDialog
        open={dialog === 'purge'}
        onOpenChange={close}
        title={`Purge the archive of ${version}?`}
        consequence="The data that it removed or converted is deleted for good, and it can no longer be rolled back."
        confirmLabel="Purge"
        typeToConfirm={version}
        onConfirm={() => purge.mutateAsync({ space, version })}
      />
    </div>
  );
}
