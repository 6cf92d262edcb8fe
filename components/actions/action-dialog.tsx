'use client';

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { errorDetailsOf, useTRPCClient } from '@/components/api';
import { Banner, FormDialog, toast } from '@/components/ui';
import type { Problem } from '@/core/actions';
import { initialValues, labelOf, toParameters } from './form-values';
import { ParameterField } from './parameter-field';
import type { ObjectPlace, OfferedAction } from './types';

/** `randomUUID` is missing from a page that is served without TLS. */
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

interface ActionDialogProps {
  place: ObjectPlace;
  action: OfferedAction;
  onClose(): void;
}

export function ActionDialog({ place, action, onClose }: ActionDialogProps): ReactNode {
  const { space, branch, id: target } = place;
  const client = useTRPCClient();
  const label = labelOf(action);
  const [values, setValues] = useState(() => initialValues(action.parameters));
  // Pressing the button again after a lost answer must not run the action twice.
  const [idempotencyKey] = useState(newKey);
  const run = useMutation({
    mutationFn: async () => {
      const parameters = toParameters(action.parameters, values);
      const request = { space, branch, target, action: action.name, parameters, idempotencyKey };
      return client.actions.invoke.mutate(request);
    },
    onSuccess({ changes }) {
      toast.success(changes.length > 0 ? `${label}: done` : `${label}: done, and nothing changed`);
      onClose();
    },
  });
  const { stage, problems = [] } = (errorDetailsOf(run.error) ?? {}) as {
    stage?: string;
    problems?: Problem[];
  };
  const errorOf = (name: string): string | undefined =>
    stage === 'parameters' ? problems.find(({ path }) => path === name)?.message : undefined;
  const isToldByFields = action.parameters.some(({ name }) => errorOf(name));

  return (
    <FormDialog
      title={label}
      description={action.description}
      submitLabel={label}
      mutation={{ isPending: run.isPending, error: isToldByFields ? null : run.error }}
      onSubmit={run.mutate}
      onClose={onClose}
    >
      {branch && (
        <Banner tone="info">This changes only the sandbox, and has no side effects.</Banner>
      )}
      {action.deletesObjects && (
        <Banner tone="warning">This deletes data. The action log can revert it.</Banner>
      )}
      {action.parameters.map((parameter) => (
        <ParameterField
          key={parameter.name}
          place={place}
          parameter={parameter}
          values={values.get(parameter.name) ?? []}
          error={errorOf(parameter.name)}
          onChange={(entered) => setValues(new Map(values).set(parameter.name, entered))}
        />
      ))}
      <details className="text-xs text-muted">
        <summary className="cursor-pointer">What it does</summary>
        <ul className="mt-1 space-y-0.5 font-mono wrap-anywhere">
          {action.edits.map((edit, index) => (
            <li key={index}>{edit}</li>
          ))}
        </ul>
      </details>
    </FormDialog>
  );
}
