import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button, Field, Form, Input, Select } from '@/components/ui';
import { canonicalValue } from '@/core/model';
import type { BaseType } from '@/core/model';
import { operatorsFor, takesValue } from '@/core/objects';
import type { Filter, Operator } from '@/core/objects';
import type { Property } from '../source';

export const OPERATOR_WORDS: Record<Operator, string> = {
  eq: 'is',
  ne: 'is not',
  lt: 'is below',
  lte: 'is at most',
  gt: 'is above',
  gte: 'is at least',
  in: 'is one of',
  contains: 'contains',
  startsWith: 'starts with',
  present: 'has a value',
  absent: 'has no value',
};

const EXAMPLES: Partial<Record<BaseType, string>> = {
  integer: '42',
  double: '1.5',
  decimal: '19.99',
  boolean: 'true',
  date: '2026-03-01',
  datetime: '2026-03-01T09:30',
  datetime_tz: '2026-03-01T09:30Z',
  duration: 'P3DT2H',
  geo_point: '51.5,-0.12',
  json: '{"a":1}',
};

export function FilterForm({
  properties,
  onAdd,
}: {
  properties: Property[];
  onAdd(filter: Filter): void;
}): ReactNode {
  const [name, setName] = useState(properties[0]!.name);
  const [wanted, setOperator] = useState<Operator>('eq');
  const [fault, setFault] = useState<string>();
  const { base, values = base === 'boolean' ? ['true', 'false'] : undefined } =
    properties.find((known) => known.name === name) ?? properties[0]!;
  const operators = operatorsFor(base);
  const operator = operators.includes(wanted) ? wanted : 'eq';

  function submit({ value = '' }: { value?: string }): void {
    if (!takesValue(operator)) return onAdd({ property: name, operator });
    const isList = operator === 'in';
    const texts = isList ? value.split(base === 'geo_point' ? ';' : ',') : [value];
    const items = texts.map((text) => (isList || base !== 'string' ? text.trim() : text));
    const isPart = operator === 'contains' || operator === 'startsWith';
    if (!isPart && items.some((item) => canonicalValue(base, item) === undefined))
      return setFault(`Write it like ${EXAMPLES[base]}.`);
    onAdd({ property: name, operator, value: isList ? items : items[0] });
  }

  return (
    <Form<'value'> className="flex flex-col gap-3" onSubmit={submit}>
      <Field label="Property">
        <Select value={name} onChange={({ target }) => setName(target.value)}>
          {properties.map((property) => (
            <option key={property.name}>{property.name}</option>
          ))}
        </Select>
      </Field>
      <Field label="Condition">
        <Select value={operator} onChange={({ target }) => setOperator(target.value as Operator)}>
          {operators.map((known) => (
            <option key={known} value={known}>
              {OPERATOR_WORDS[known]}
            </option>
          ))}
        </Select>
      </Field>
      {takesValue(operator) && (
        <Field
          label="Value"
          error={fault}
          hint={
            operator === 'in' &&
            `Separate them by ${base === 'geo_point' ? 'semicolons' : 'commas'}.`
          }
        >
          {values && (operator === 'eq' || operator === 'ne') ? (
            <Select key={name} name="value">
              {values.map((value) => (
                <option key={value} value={value}>
                  {value}
                </option>
              ))}
            </Select>
          ) : (
            <Input
              name="value"
              autoComplete="off"
              placeholder={EXAMPLES[base]}
              onChange={() => setFault(undefined)}
            />
          )}
        </Field>
      )}
      <Button type="submit" variant="primary">
        Add filter
      </Button>
    </Form>
  );
}
