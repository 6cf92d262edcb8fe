import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Form, FormError, Input } from '@/components/ui';

interface AddFormProps {
  label: string;
  placeholder: string;
  submitLabel: string;
  mutation: { isPending: boolean; error: unknown };
  /** Call `clear` once it has been added. */
  onAdd(value: string, clear: () => void): void;
}

/** One line that adds to the list below it. */
export function AddForm({
  label,
  placeholder,
  submitLabel,
  mutation,
  onAdd,
}: AddFormProps): ReactNode {
  return (
    <Form<'value'> onSubmit={({ value }, form) => onAdd(value.trim(), () => form.reset())}>
      <div className="flex gap-2">
        <Input
          name="value"
          aria-label={label}
          placeholder={placeholder}
          required
          className="flex-1"
        />
        <Button type="submit" icon={Plus} loading={mutation.isPending}>
          {submitLabel}
        </Button>
      </div>
      <FormError error={mutation.error} />
    </Form>
  );
}
