import type { ReactNode } from 'react';
import { Field, Input, Textarea } from '@/components/ui';

export interface ProposalText {
  title: string;
  description: string;
}

interface ProposalFieldsProps {
  value: ProposalText;
  onChange(value: ProposalText): void;
}

export function ProposalFields({ value, onChange }: ProposalFieldsProps): ReactNode {
  return (
    <>
      <Field label="Title">
        <Input
          required
          autoFocus
          maxLength={200}
          value={value.title}
          onChange={(event) => onChange({ ...value, title: event.target.value })}
        />
      </Field>
      <Field
        label="Description"
        hint="Why the change is needed. Reviewers see what it does by themselves."
      >
        <Textarea
          rows={5}
          value={value.description}
          onChange={(event) => onChange({ ...value, description: event.target.value })}
        />
      </Field>
    </>
  );
}
