import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { TONE_SURFACE, TONE_TEXT } from './tone';
import type { Tone } from './tone';

const TONES: Tone[] = ['accent', 'success', 'warning', 'info'];
const SIZES = { sm: 'size-5 text-[9px]', md: 'size-7 text-[11px]' };

function initialsOf(name: string): string {
  const words = name.replace(/@.*|\(.*/, '').match(/[\p{L}\p{N}]+/gu) ?? ['?'];
  return words
    .slice(0, 2)
    .map(([first]) => first)
    .join('')
    .toUpperCase();
}

/** A person's initials, in a colour that is always the same for the same name. */
export function Avatar({
  name,
  size = 'sm',
}: {
  name: string;
  size?: keyof typeof SIZES;
}): ReactNode {
  const sum = [...name].reduce((total, character) => total + character.charCodeAt(0), 0);
  const tone = TONES[sum % TONES.length]!;
  return (
    <span
      aria-hidden
      title={name}
      data-initials={initialsOf(name)}
      className={clsx(
        'inline-flex shrink-0 items-center justify-center rounded-full border align-middle font-semibold before:content-[attr(data-initials)]',
        SIZES[size],
        TONE_SURFACE[tone],
        TONE_TEXT[tone],
      )}
    />
  );
}
