'use client';

import { useState } from 'react';
import type { ReactNode } from 'react';
import { Banner, Checkbox, countOf, Field, Input, Textarea } from '@/components/ui';
import type { Intent, PropertyRow, PropertyValues, Sheet } from '@/core/authoring';
import { SENSITIVITIES } from '@/core/model';
import { ChoiceField, DeprecationFields, NameField, PanelForm } from './form-parts';
import type { FormControl } from './form-parts';
import { useValues } from './use-values';
import type { FormValues } from './use-values';

const BLANK: PropertyValues = {
  ...{ name: '', description: '', deprecated: false, sunset: '', sensitivity: '' as const },
  ...{ type: 'string', required: false, many: false, unique: false, values: [], min: '', max: '' },
};

const HAS_ORDER = /^(integer|double|decimal|date|datetime|datetime_tz)$/;

interface PropertyFormProps {
  sheet: Sheet;
  owner: string;
  /** Absent for a new one. */
  row?: PropertyRow;
  control: FormControl;
}

function ConstraintFields({ form }: { form: FormValues<PropertyValues> }): ReactNode {
  const { type, min, max, values } = form.values;
  const [lines, setLines] = useState<string>();
  return (
    <>
      {(HAS_ORDER.test(type) || min || max) && (
        <>
          <Field label="Least value">
            <Input {...form.text('min')} />
          </Field>
          <Field label="Greatest value">
            <Input {...form.text('max')} />
          </Field>
        </>
      )}
      {(type === 'string' || values.length > 0) && (
        <Field label="Allowed values" hint="One on each line. With none, any is allowed.">
          <Textarea
            rows={2}
            value={lines ?? values.join('\n')}
            onChange={({ target }) => {
              setLines(target.value);
              form.set({ values: target.value.split('\n').flatMap((line) => line.trim() || []) });
            }}
          />
        </Field>
      )}
    </>
  );
}

export function PropertyForm({ sheet, owner, row, control }: PropertyFormProps): ReactNode {
  const form = useValues(row?.values ?? BLANK);
  const { changes, values } = form;
  const intent: Intent = row
    ? { do: 'changeProperty', type: owner, property: row.values.name, values: changes }
    : {
        do: 'addProperty',
        type: owner,
        values: { ...changes, name: values.name, type: values.type },
      };
  return (
    <PanelForm
      title={row ? `Change ${owner}.${row.values.name}` : `New property of ${owner}`}
      submitLabel={row ? 'Apply' : 'Add property'}
      {...{ control, intent }}
    >
      {Boolean(row?.otherOwners) && (
        <Banner className="col-span-2">
          Its name, type and allowed values are shared with{' '}
          {countOf(row!.otherOwners!, 'other type')}.
        </Banner>
      )}
      <NameField
        form={form}
        hint={row && changes.name !== undefined ? 'Its mentions and its data follow.' : undefined}
      />
      <ChoiceField label="Type" choices={sheet.valueTypes} {...form.text('type')} />
      <div className="col-span-2 flex flex-wrap gap-x-5 gap-y-2">
        <Checkbox label="Required" {...form.flag('required')} />
        <Checkbox label="Many values" {...form.flag('many')} />
        <Checkbox label="Unique" {...form.flag('unique')} />
      </div>
      <Field label="Description" className="col-span-2">
        <Textarea rows={2} {...form.text('description')} />
      </Field>
      <ConstraintFields form={form} />
      <ChoiceField
        label="Sensitivity"
        none="Not set"
        choices={SENSITIVITIES}
        {...form.text('sensitivity')}
      />
      {row && (
        <div className="col-span-2 grid grid-cols-2 gap-3">
          <DeprecationFields form={form} />
        </div>
      )}
    </PanelForm>
  );
}
