'use client';

import { useState } from 'react';
import type { ChangeEvent } from 'react';

type KeysOf<Values, Type> = {
  [Key in keyof Values]: Values[Key] extends Type ? Key : never;
}[keyof Values];
type Changed = ChangeEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>;

export interface FormValues<Values> {
  values: Values;
  /** Only what the person has made different. */
  changes: Partial<Values>;
  set(changes: Partial<Values>): void;
  /** The props of a text control, and of a checkbox. */
  text(key: KeysOf<Values, string>): { value: string; onChange(event: Changed): void };
  flag(key: KeysOf<Values, boolean>): {
    checked: boolean;
    onChange(event: ChangeEvent<HTMLInputElement>): void;
  };
}

/** What is left alone follows `initial`, which changes when the text is edited beside the form. */
export function useValues<Values extends object>(initial: Values): FormValues<Values> {
  const [typed, setTyped] = useState<Partial<Values>>({});
  const values = { ...initial, ...typed };
  const set = (changes: object): void => setTyped((earlier) => ({ ...earlier, ...changes }));
  const differing = Object.entries(typed).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(initial[key as keyof Values]),
  );
  return {
    values,
    changes: Object.fromEntries(differing) as Partial<Values>,
    set,
    text: (key) => ({
      value: values[key] as string,
      onChange: ({ target }) => set({ [key]: target.value }),
    }),
    flag: (key) => ({
      checked: values[key] as boolean,
      onChange: ({ target }) => set({ [key]: target.checked }),
    }),
  };
}
