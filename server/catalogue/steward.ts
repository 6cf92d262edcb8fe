import { findType, ontologyOf } from '@/core/model';
import type { Element, Model } from '@/core/model';
import { stewardOf } from '@/core/validate';

/** Whom to ask about it: its own steward, or the one that it has through its Ontology or a parent. */
export function stewardInForce(model: Model, element: Element): string | undefined {
  const type = findType(model, element.name);
  if (type?.kind === element.kind) return stewardOf(model, type);
  return element.metadata.steward ?? ontologyOf(model.schema, element.range.file)?.metadata.steward;
}
