'use client';

import type { ComponentProps, ReactNode } from 'react';
import { CodeText, Field, Input, Select, Textarea } from '@/components/ui';
import { labelOf } from './form-values';
import { ObjectPicker } from './object-picker';
import type { ObjectPlace, Parameter } from './types';

const INPUTS: Partial<Record<Parameter['base'], ComponentProps<'input'>>> = {
  integer: { inputMode: 'numeric' },
  double: { inputMode: 'decimal' },
  decimal: { inputMode: 'decimal' },
  date: { type: 'date' },
  datetime: { type: 'datetime-local', step: 1 },
  datetime_tz: { placeholder: '2026-03-01T09:30:00Z' },
  duration: { placeholder: 'P3DT2H' },
  geo_point: { placeholder: '51.5, -0.12' },
};

interface ControlProps {
  place: ObjectPlace;
  parameter: Parameter;
  values: string[];
  onChange(values: string[]): void;
}

function Control({ place, parameter, values, onChange }: ControlProps): ReactNode {
  const { base, many, objectType, required } = parameter;
  if (objectType) {
    return (
      <ObjectPicker {...place} type={objectType} many={many} ids={values} onChange={onChange} />
    );
  }
  const control = {
    required,
    value: values.join('\n'),
    onChange: ({ target: { value } }: { target: { value: string } }) =>
      onChange(many ? value.split('\n') : [value]),
  };
  if (many || base === 'json') return <Textarea {...control} />;
  const choices = base === 'boolean' ? ['true', 'false'] : parameter.values;
  if (!choices) return <Input autoComplete="off" {...INPUTS[base]} {...control} />;
  return (
    <Select {...control}>
      <option value="" />
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {choice}
        </option>
      ))}
    </Select>
  );
}

function hintOf({ description, many, objectType, values, min, max }: Parameter): string {
  const hints = [
    description,
    many && !objectType && 'One on each line.',
    many && values && `From ${values.join(', ')}.`,
    min !== undefined && `At least ${min}.`,
    max !== undefined && `At most ${max}.`,
  ];
  return hints.filter(Boolean).join(' ');
}

export function ParameterField({ error, ...props }: ControlProps & { error?: string }): ReactNode {
  const { parameter } = props;
  const label = (
    <>
      {labelOf(parameter)}
      {!parameter.required && <span className="font-normal text-muted"> (optional)</span>}
    </>
  );
  return (
    <Field label={label} hint={hintOf(parameter)} error={error && <CodeText>{error}</CodeText>}>
      <Control {...props} />
    </Field>
  );
}
