'use client';

import type { ReactNode } from 'react';
import { Field, Input, Textarea } from '@/components/ui';
import type { Intent, Sheet, TypeSheet, TypeValues } from '@/core/authoring';
import { ChoiceField, DeprecationFields, NameField, PanelForm } from './form-parts';
import type { FormControl } from './form-parts';
import { useValues } from './use-values';

const BLANK: TypeValues = {
  name: '',
  description: '',
  deprecated: false,
  sunset: '',
  parent: '',
  steward: '',
  primaryKey: '',
};

interface TypeFormProps {
  sheet: Sheet;
  /** Absent for a new one, which goes to `file`. */
  type?: TypeSheet;
  file: string;
  control: FormControl;
}

export function TypeForm({ sheet, type, file, control }: TypeFormProps): ReactNode {
  const form = useValues(type?.values ?? BLANK);
  const { changes, values } = form;
  const intent: Intent = type
    ? { do: 'changeType', type: type.values.name, values: changes }
    : { do: 'addType', file, values: { ...changes, name: values.name } };
  return (
    <PanelForm
      title={type ? `Change ${type.values.name}` : `New type in ${file}`}
      submitLabel={type ? 'Apply' : 'Add type'}
      {...{ control, intent }}
    >
      <NameField
        form={form}
        hint={type && changes.name !== undefined ? 'Its mentions and its data follow.' : undefined}
      />
      <ChoiceField
        label="A kind of"
        none="Nothing else"
        choices={type?.possibleParents ?? sheet.objectTypes}
        {...form.text('parent')}
      />
      <Field label="Description" className="col-span-2">
        <Textarea rows={2} {...form.text('description')} />
      </Field>
      <Field label="Steward">
        <Input type="email" placeholder="name@example.com" {...form.text('steward')} />
      </Field>
      {type && (
        <>
          <ChoiceField
            label="Primary key"
            none="None of its own"
            choices={type.properties.map((row) => row.values.name)}
            {...form.text('primaryKey')}
          />
          <DeprecationFields form={form} />
        </>
      )}
    </PanelForm>
  );
}
