import type { ReactNode } from 'react';
import { activeShortcuts, Dialog, ShortcutKeys } from '@/components/ui';

export function ShortcutHelp({ onClose }: { onClose(): void }): ReactNode {
  const shortcuts = activeShortcuts().toSorted((a, b) => a.label.localeCompare(b.label));
  return (
    <Dialog
      open
      onOpenChange={onClose}
      size="sm"
      title="Keyboard shortcuts"
      description="Those that work on this page. Press two letters one after the other."
    >
      <dl className="divide-y">
        {shortcuts.map(({ keys, label }) => (
          <div key={keys} className="flex items-center justify-between gap-4 py-1.5">
            <dt>{label}</dt>
            <dd>
              <ShortcutKeys keys={keys} />
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
