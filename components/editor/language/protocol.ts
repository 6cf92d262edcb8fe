import type { LanguageService } from '@/core/language';

export type Method = keyof LanguageService;

export interface Call {
  id: number;
  method: Method;
  args: unknown[];
}

export type Answer = { id: number } & ({ result: unknown } | { error: string });
