import { useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { CodeBlock, CodeText, FormDialog, Radio, toast } from '@/components/ui';
import type { Conflict, Resolution, Side } from '@/core/merge';
import type { Committed } from '../workspace/workspace';
import { useSession } from './session';

const SIDES: [Side, string][] = [
  ['ours', 'Keep mine'],
  ['theirs', 'Take the branch’s'],
];

interface MergeDialogProps {
  newest: Committed;
  onClose(): void;
}

/** Merges newer commits into the uncommitted changes, and asks only where both changed one thing. */
export function MergeDialog({ newest, onClose }: MergeDialogProps): ReactNode {
  const { workspace, language } = useSession();
  const [conflicts, setConflicts] = useState<Conflict[]>([]);
  const [resolutions, setResolutions] = useState<Record<string, Resolution>>({});

  const merge = useMutation({
    async mutationFn(chosen: typeof resolutions) {
      const result = await language.call('mergeWith', {
        base: workspace.baseFiles(),
        theirs: newest.files,
        resolutions: chosen,
      });
      if (result.conflicts.length > 0) return setConflicts(result.conflicts);
      workspace.rebase(newest, result.files);
      toast.success('The newer commits are merged with your changes.');
      onClose();
    },
  });
  const { mutate } = merge;
  useEffect(() => mutate({}), [mutate]);

  return (
    <FormDialog
      title="Merge the newer commits"
      description="Where both changed the same thing, choose what stays. The rest is merged."
      submitLabel="Merge"
      mutation={merge}
      onSubmit={() => mutate(resolutions)}
      onClose={onClose}
    >
      {conflicts.map((conflict) => (
        <fieldset key={conflict.id} className="min-w-0 space-y-2">
          <legend className="font-medium">
            <CodeText>{conflict.message}</CodeText>
          </legend>
          {SIDES.map(([side, label]) => (
            <div key={side} className="space-y-1">
              <Radio
                required
                name={conflict.id}
                label={label}
                hint={!conflict[side] && 'It is removed.'}
                onChange={() => setResolutions({ ...resolutions, [conflict.id]: { take: side } })}
              />
              {conflict[side] && <CodeBlock className="max-h-40">{conflict[side].text}</CodeBlock>}
            </div>
          ))}
        </fieldset>
      ))}
    </FormDialog>
  );
}
