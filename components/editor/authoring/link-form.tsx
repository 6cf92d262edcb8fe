'use client';

import type { ReactNode } from 'react';
import { Field, Select, Textarea } from '@/components/ui';
import type { LinkValues, Sheet } from '@/core/authoring';
import { ChoiceField, NameField, PanelForm } from './form-parts';
import type { FormControl } from './form-parts';
import { useValues } from './use-values';

interface LinkFormProps {
  sheet: Sheet;
  from?: string;
  to?: string;
  control: FormControl;
}

export function LinkForm({ sheet, control, ...ends }: LinkFormProps): ReactNode {
  const [first = '', second = first] = sheet.objectTypes;
  const form = useValues<LinkValues>({
    name: '',
    description: '',
    from: ends.from ?? first,
    to: ends.to ?? second,
    shape: 'many_to_many',
  });
  const { from, to } = form.values;
  return (
    <PanelForm
      title="New link"
      submitLabel="Add link"
      control={control}
      intent={{ do: 'addLink', values: form.values }}
    >
      <ChoiceField label="From" choices={sheet.objectTypes} {...form.text('from')} />
      <ChoiceField label="To" choices={sheet.objectTypes} {...form.text('to')} />
      <NameField form={form} hint="A verb reads best, such as placed or works_for." />
      <Field label="How many">
        <Select {...form.text('shape')}>
          <option value="many_to_many">Any number on both sides</option>
          <option value="many_to_one">
            Each {from} has one {to} at most
          </option>
          <option value="one_to_many">
            Each {to} has one {from} at most
          </option>
          <option value="one_to_one">One at most on both sides</option>
        </Select>
      </Field>
      <Field label="Description" className="col-span-2">
        <Textarea rows={2} {...form.text('description')} />
      </Field>
    </PanelForm>
  );
}
