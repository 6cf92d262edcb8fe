'use client';

import { useMutation } from '@tanstack/react-query';
import { FlaskConical, GitBranch, Upload } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Button, FormError, useUrlState } from '@/components/ui';
import type { Mapping } from '@/core/loading';
import { mappingToSave } from './choices';
import { SaveSourceDialog } from './save-source-dialog';
import type { Choices } from './types';

interface LoadActionsProps {
  space: string;
  upload: string;
  choices: Choices;
  /** Absent while the file cannot be loaded. */
  mapping: Mapping | undefined;
}

export function LoadActions({ space, upload, choices, mapping }: LoadActionsProps): ReactNode {
  const [, setUpload] = useUrlState('file');
  const [, setGroup] = useUrlState('load');
  const [isSaving, setSaving] = useState(false);
  const start = useMutation(
    useTRPC().loads.start.mutationOptions({
      onSuccess({ group }, { isDryRun }) {
        setGroup(group);
        if (!isDryRun) setUpload('');
      },
    }),
  );
  const starting = (isDryRun: boolean): Parameters<typeof Button>[0] => ({
    disabled: !mapping || start.isPending,
    loading: start.isPending && start.variables.isDryRun === isDryRun,
    onClick: () => start.mutate({ space, isDryRun, files: [{ upload, ...choices }] }),
  });
  return (
    <div className="space-y-3">
      <FormError error={start.error} />
      <div className="flex flex-wrap gap-2">
        <Button variant="primary" icon={Upload} {...starting(false)}>
          Load
        </Button>
        <Button icon={FlaskConical} {...starting(true)}>
          Dry run
        </Button>
        <Button
          className="ml-auto"
          icon={GitBranch}
          disabled={!mapping}
          onClick={() => setSaving(true)}
        >
          Save as a source
        </Button>
      </div>
      {isSaving && mapping && (
        <SaveSourceDialog
          space={space}
          mapping={mappingToSave(choices, mapping)}
          onClose={() => setSaving(false)}
        />
      )}
    </div>
  );
}
