'use client';

import { Eye } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Field, IconButton, Input } from '@/components/ui';

/** It can be shown instead of being typed twice. */
export function NewPasswordField({ label = 'Password' }: { label?: string }): ReactNode {
  const [isShown, setShown] = useState(false);
  return (
    <Field label={label} hint="At least 10 characters.">
      <div className="flex gap-1">
        <Input
          name="password"
          type={isShown ? 'text' : 'password'}
          autoComplete="new-password"
          required
          minLength={10}
          className="flex-1"
        />
        <IconButton
          icon={Eye}
          label="Show what I type"
          aria-pressed={isShown}
          onClick={() => setShown(!isShown)}
        />
      </div>
    </Field>
  );
}
