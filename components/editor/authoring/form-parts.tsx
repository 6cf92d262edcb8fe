'use client';

import type { ComponentProps, ReactNode } from 'react';
import { Button, Checkbox, Field, Form, FormError, Input, Select } from '@/components/ui';
import type { DefinitionValues, Intent } from '@/core/authoring';
import type { FormValues } from './use-values';

/** What every form of the panel is given. */
export interface FormControl {
  isPending: boolean;
  error: unknown;
  submit(intent: Intent): void;
  cancel(): void;
}

interface PanelFormProps {
  title: string;
  submitLabel: string;
  control: FormControl;
  intent: Intent;
  children: ReactNode;
}

export function PanelForm({
  title,
  submitLabel,
  control,
  intent,
  children,
}: PanelFormProps): ReactNode {
  return (
    <Form className="flex min-h-0 flex-1 flex-col" onSubmit={() => control.submit(intent)}>
      <div
        role="group"
        aria-label={title}
        className="grid flex-1 grid-cols-2 content-start gap-3 overflow-y-auto p-3"
        onKeyDown={({ key }) => key === 'Escape' && control.cancel()}
      >
        {children}
      </div>
      <div className="space-y-2 border-t px-3 py-2">
        <FormError error={control.error} />
        <div className="flex items-center gap-2">
          <h3 className="flex-1 truncate font-medium">{title}</h3>
          <Button size="sm" onClick={control.cancel}>
            Cancel
          </Button>
          <Button size="sm" type="submit" variant="primary" loading={control.isPending}>
            {submitLabel}
          </Button>
        </div>
      </div>
    </Form>
  );
}

/** A space cannot be part of a name, so it is typed as `_`. */
export function NameField({
  form,
  hint,
}: {
  form: Pick<FormValues<{ name: string }>, 'values' | 'set'>;
  hint?: string;
}): ReactNode {
  return (
    <Field label="Name" hint={hint}>
      <Input
        autoFocus
        required
        autoComplete="off"
        spellCheck={false}
        className="font-mono"
        value={form.values.name}
        onChange={({ target }) => form.set({ name: target.value.replace(/\s/g, '_') })}
      />
    </Field>
  );
}

interface ChoiceFieldProps extends ComponentProps<'select'> {
  label: string;
  value: string;
  choices: readonly string[];
  /** What choosing nothing is called, where that is allowed. */
  none?: string;
}

export function ChoiceField({ label, choices, none, ...select }: ChoiceFieldProps): ReactNode {
  const all = new Set([...choices, ...(select.value ? [select.value] : [])]);
  return (
    <Field label={label}>
      <Select {...select}>
        {none && <option value="">{none}</option>}
        {[...all].map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </Select>
    </Field>
  );
}

export function DeprecationFields({
  form,
}: {
  form: Pick<FormValues<DefinitionValues>, 'values' | 'text' | 'flag'>;
}): ReactNode {
  return (
    <>
      <Checkbox
        label="Deprecated"
        hint="Warns its users that it will be removed."
        {...form.flag('deprecated')}
      />
      {form.values.deprecated && (
        <Field label="Remove from">
          <Input type="date" {...form.text('sunset')} />
        </Field>
      )}
    </>
  );
}
