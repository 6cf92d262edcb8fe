import type { ElementKind, Model } from '@/core/model';
import type { ElementRename, MemberRename, Renames } from './result';

const TYPE_KINDS: ElementKind[] = [
  'objectType',
  'linkType',
  'interface',
  'sharedProperty',
  'valueType',
  'struct',
];

/** A string, which is kept whole, or a name that is not a variable's. */
const WORD = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[$?]?[\p{L}\p{M}\p{N}_-]+/gu;

/**
 * One model of a comparison, read under the new side's names, so that a mention which only follows
 * a declared rename is no change. The new side has no renames.
 */
export class Side {
  readonly renames: Renames = { elements: [], members: [] };
  private readonly newNames = new Map<string, string>();
  private readonly oldNames = new Map<string, string>();
  private readonly respelt = new Set<string>();

  constructor(readonly model: Model) {}

  renameElement(rename: ElementRename): void {
    this.renames.elements.push(rename);
    this.newNames.set(`${rename.kind}\n${rename.from}`, rename.to);
    this.oldNames.set(`${rename.kind}\n${rename.to}`, rename.from);
    this.respelt.add(`${rename.from}\n${rename.to}`);
  }

  renameMember(rename: MemberRename): void {
    const { owner, from, to } = rename;
    this.renames.members.push(rename);
    this.newNames.set(`${namespaceOf(owner.kind)}\n${owner.name}\n${from}`, to);
    this.oldNames.set(`${namespaceOf(owner.kind)}\n${owner.name}\n${to}`, from);
    this.respelt.add(`${from}\n${to}`);
  }

  element(kind: ElementKind, name: string): string {
    return this.newNames.size === 0 ? name : (this.newNames.get(`${kind}\n${name}`) ?? name);
  }

  /** For a mention that does not say which kind it names. */
  type(name: string, kinds: readonly ElementKind[] = TYPE_KINDS): string {
    if (this.newNames.size === 0) return name;
    const kind = kinds.find((candidate) => this.model.schema.elements[candidate].has(name));
    return kind ? this.element(kind, name) : name;
  }

  /** `owner` is already a new name. */
  member(owner: string, name: string, ownerKind: ElementKind = 'objectType'): string {
    if (this.newNames.size === 0) return name;
    return this.newNames.get(`${namespaceOf(ownerKind)}\n${owner}\n${name}`) ?? name;
  }

  formerElement(kind: ElementKind, name: string): string | undefined {
    return this.oldNames.get(`${kind}\n${name}`);
  }

  formerMember(
    owner: string,
    name: string,
    ownerKind: ElementKind = 'objectType',
  ): string | undefined {
    return this.oldNames.get(`${namespaceOf(ownerKind)}\n${owner}\n${name}`);
  }

  /** `next`, where it differs from `code` only by declared renames; else `code` as it is. */
  code(code: string, next: string): string {
    if (code === next || this.respelt.size === 0) return code;
    const words = next.match(WORD) ?? [];
    let index = 0;
    const followed = code.replace(WORD, (word) => {
      const counterpart = words[index++]!;
      return this.respelt.has(`${word}\n${counterpart}`) ? counterpart : word;
    });
    return followed === next ? next : code;
  }
}

function namespaceOf(kind: ElementKind): string {
  return kind === 'struct' || kind === 'actionType' ? kind : 'type';
}
