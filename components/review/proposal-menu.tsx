'use client';

import { useMutation } from '@tanstack/react-query';
import { Ellipsis } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { FormDialog, IconButton, Menu, MenuItem, toastError } from '@/components/ui';
import { ProposalFields } from './proposal-fields';
import type { ProposalProps } from './types';

export const MOVE_LABELS = {
  ready: 'Ready for review',
  draft: 'Turn into a draft',
  close: 'Close without merging',
  reopen: 'Reopen',
};

function EditDialog({ target, proposal, onClose }: ProposalProps & { onClose(): void }): ReactNode {
  const [text, setText] = useState({ title: proposal.title, description: proposal.description });
  const edit = useMutation(useTRPC().proposals.edit.mutationOptions({ onSuccess: onClose }));
  return (
    <FormDialog
      title="Edit the proposal"
      submitLabel="Save"
      mutation={edit}
      onSubmit={() => edit.mutate({ ...target, ...text })}
      onClose={onClose}
    >
      <ProposalFields value={text} onChange={setText} />
    </FormDialog>
  );
}

export function ProposalMenu({ target, proposal }: ProposalProps): ReactNode {
  const [isEditing, setEditing] = useState(false);
  const { mutate } = useMutation(useTRPC().proposals.move.mutationOptions({ onError: toastError }));
  if (!proposal.can.edit) return null;
  return (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label="More actions" variant="secondary" />}>
        <MenuItem onSelect={() => setEditing(true)}>Edit title and description</MenuItem>
        {proposal.can.moves.map((move) => (
          <MenuItem key={move} onSelect={() => mutate({ ...target, move })}>
            {MOVE_LABELS[move]}
          </MenuItem>
        ))}
      </Menu>
      {isEditing && (
        <EditDialog target={target} proposal={proposal} onClose={() => setEditing(false)} />
      )}
    </>
  );
}
