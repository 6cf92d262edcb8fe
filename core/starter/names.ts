import { baseTypeNamed } from '@/core/model';

/** `First Name`, `firstName` and `HTTPStatus` become `first_name` and `http_status`. */
export function snakeCase(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '_')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}]+/gu, '_')
    .replace(/^_|_$/g, '');
}

/** Hands out names that are valid, and that none before has. */
export class Namespace {
  private readonly taken: Set<string>;

  /** `noun` makes a name of what cannot be one by itself. */
  constructor(
    private readonly noun: 'type' | 'column' | 'file',
    taken: Iterable<string> = [],
  ) {
    this.taken = new Set(taken);
  }

  claim(text: string): string {
    const plain = snakeCase(text);
    let wanted = /^\p{L}/u.test(plain) ? plain : snakeCase(`${this.noun} ${plain}`);
    if (this.noun === 'type' && baseTypeNamed(wanted)) wanted += '_type';
    let name = wanted;
    for (let count = 2; this.taken.has(name); count += 1) name = `${wanted}_${count}`;
    this.taken.add(name);
    return name;
  }
}
