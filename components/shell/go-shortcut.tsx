'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useShortcut } from '@/components/ui';

interface GoShortcutProps {
  /** Pressed after `g`. */
  letter: string;
  label: string;
  href: string;
}

export function GoShortcut({ letter, label, href }: GoShortcutProps): ReactNode {
  const router = useRouter();
  useShortcut(`g ${letter}`, `Go to ${label}`, () => router.push(href));
  return null;
}
