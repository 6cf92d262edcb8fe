import type { ReactNode } from 'react';
import { Radio } from '@/components/ui';

interface ChoiceGroupProps<Value extends string> {
  legend: string;
  choices: Record<Value, { label: string; hint: string }>;
  value: string;
  onChange(value: Value): void;
}

export function ChoiceGroup<Value extends string>(props: ChoiceGroupProps<Value>): ReactNode {
  const { legend, choices, value, onChange } = props;
  return (
    <fieldset className="flex flex-col gap-2">
      <legend className="mb-2 font-medium">{legend}</legend>
      {(Object.keys(choices) as Value[]).map((choice) => (
        <Radio
          key={choice}
          name={legend}
          {...choices[choice]}
          checked={choice === value}
          onChange={() => onChange(choice)}
        />
      ))}
    </fieldset>
  );
}
