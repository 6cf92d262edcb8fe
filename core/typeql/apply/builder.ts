import { UNBOUNDED } from '@/core/model';
import type { Cardinality, Ref } from '@/core/model';
import { findAnnotation } from './annotations';
import { commentsOf } from './comments';
import type { Comments } from './comments';
import { isDefined } from './drafts';
import type { Capability, Drafts, TypeDraft } from './drafts';
import { readFlag } from './metadata';

/** Knows what each type is called in the model, which its comments may decide. */
export class Builder {
  private readonly comments = new Map<TypeDraft, Comments>();

  constructor(readonly drafts: Drafts) {
    for (const type of drafts.types.values()) {
      const comments = type.kind && commentsOf(drafts, type, type.kind);
      if (comments) this.comments.set(type, comments);
    }
  }

  commented(): Iterable<TypeDraft> {
    return this.comments.keys();
  }

  commentsOf(type: TypeDraft): Comments | undefined {
    return this.comments.get(type);
  }

  nameOf(type: TypeDraft): string {
    return this.comments.get(type)?.one('name')?.text || type.label.name;
  }

  /** A mention of the type, under its present name. */
  refTo(type: TypeDraft, written: Ref): Ref {
    const name = this.nameOf(type);
    return name === written.name ? written : { name, range: written.range };
  }

  isLocal(attribute: TypeDraft): boolean {
    return readFlag(this.comments.get(attribute), 'local');
  }

  /** A type whose own statement lacks its kind is reported there, and at no mention of it. */
  isReported(type: TypeDraft): boolean {
    return type.removed || (!isDefined(type) && type.subject !== undefined);
  }
}

export function cardinalityOf(capability: Capability): Cardinality | undefined {
  const stated = findAnnotation(capability, 'card')?.cardinality;
  return (
    stated ?? (capability.legacy && !findAnnotation(capability, 'key') ? UNBOUNDED : undefined)
  );
}
