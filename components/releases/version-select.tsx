import type { ReactNode } from 'react';
import { Field, Select } from '@/components/ui';

interface VersionSelectProps {
  label: string;
  versions: string[];
  value: string;
  onChange(version: string): void;
}

export function VersionSelect({ label, versions, value, onChange }: VersionSelectProps): ReactNode {
  return (
    <Field label={label} className="w-32">
      <Select value={value} onChange={(event) => onChange(event.target.value)}>
        {versions.map((version) => (
          <option key={version}>{version}</option>
        ))}
      </Select>
    </Field>
  );
}
