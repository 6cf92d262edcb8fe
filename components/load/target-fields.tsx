'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Field, Select } from '@/components/ui';
import { withTarget } from './choices';
import type { FieldsProps } from './reading-options';

function Group({
  label,
  kind,
  items,
}: {
  label: string;
  kind: string;
  items: { name: string }[];
}): ReactNode {
  if (items.length === 0) return null;
  return (
    <optgroup label={label}>
      {items.map(({ name }) => (
        <option key={name} value={`${kind}:${name}`}>
          {name}
        </option>
      ))}
    </optgroup>
  );
}

export function TargetFields({
  space,
  choices,
  preview,
  onChange,
}: FieldsProps & { space: string }): ReactNode {
  const { types = [], sources = [] } =
    useQuery(useTRPC().loads.targets.queryOptions({ space })).data ?? {};
  const type = choices.type ?? preview.mapping?.type ?? '';
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field label="Each row is">
        <Select
          value={choices.source ? `source:${choices.source}` : `type:${type}`}
          onChange={({ target }) => onChange(withTarget(choices, target.value))}
        >
          <option value="type:" disabled>
            Choose a type
          </option>
          <Group label="Saved sources" kind="source" items={sources} />
          <Group label="Object types" kind="type" items={types.filter(({ isLink }) => !isLink)} />
          <Group label="Link types" kind="type" items={types.filter(({ isLink }) => isLink)} />
        </Select>
      </Field>
      <Field label="What to do">
        <Select
          value={choices.mode ?? preview.mapping?.mode ?? 'upsert'}
          onChange={({ target }) =>
            onChange({ ...choices, mode: target.value === 'append' ? 'append' : 'upsert' })
          }
        >
          <option value="upsert">Create, or update what is stored</option>
          <option value="append">Only add values to what is stored</option>
        </Select>
      </Field>
    </div>
  );
}
