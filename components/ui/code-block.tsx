'use client';

import { clsx } from 'clsx';
import { Check, Copy } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { IconButton } from './button';

export function CopyButton({ text, label = 'Copy' }: { text: string; label?: string }): ReactNode {
  const [isCopied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
      setTimeout(() => setCopied(false), 1500);
    } catch {
      toast.error('The browser gave no access to the clipboard. Select the text and copy it.');
    }
  }

  return (
    <IconButton
      size="sm"
      icon={isCopied ? Check : Copy}
      label={isCopied ? 'Copied' : label}
      onClick={copy}
    />
  );
}

interface CodeBlockProps {
  /** Breaks long lines instead of scrolling. */
  wrap?: boolean;
  className?: string;
  children: string;
}

export function CodeBlock({ wrap, className, children }: CodeBlockProps): ReactNode {
  return (
    <div className={clsx('flex min-w-0 rounded-lg border bg-subtle', className)}>
      <pre
        tabIndex={0}
        className={clsx(
          'min-w-0 flex-1 overflow-auto rounded-lg px-3 py-2 text-xs/5',
          wrap && 'whitespace-pre-wrap wrap-anywhere',
        )}
      >
        <code>{children}</code>
      </pre>
      <div className="p-1">
        <CopyButton text={children} />
      </div>
    </div>
  );
}
