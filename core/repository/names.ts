/** The published branch, which only a merge changes. */
export const MAIN = 'main';

const LONGEST_BRANCH_BYTES = 200;
const LONGEST_SPACE_NAME = 60;

/** Narrower than git's own rule, so that a name is also safe in a URL, a shell and a file name. */
export function branchNameFault(name: string): string | undefined {
  if (name === '') return 'Give the branch a name.';
  if (/^(main|head)(\/|$)|^refs\//i.test(name)) return `\`${name}\` is reserved. Choose another.`;
  if (new TextEncoder().encode(name).length > LONGEST_BRANCH_BYTES) return 'That name is too long.';
  const isSound = (part: string): boolean =>
    /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]*$/u.test(part) && !/\.\.|\.$|\.lock$/i.test(part);
  if (name.split('/').every(isSound)) return undefined;
  return (
    'A branch name is made of letters, digits, `-`, `_` and single dots, with `/` between its ' +
    'parts, such as `add-returns` or `ana/fix-1.2`. A part starts with a letter or digit, and does ' +
    'not end in a dot or `.lock`.'
  );
}

export function spaceNameFault(name: string): string | undefined {
  if (name === '') return 'Give the Space a name.';
  if (name.length > LONGEST_SPACE_NAME) {
    return `A Space's name has at most ${LONGEST_SPACE_NAME} characters.`;
  }
  if (/^[\p{L}\p{N}][\p{L}\p{M}\p{N} _.&'()-]*$/u.test(name)) return undefined;
  return "A Space's name starts with a letter or digit, and may also hold spaces and - _ . & ' ( ).";
}
