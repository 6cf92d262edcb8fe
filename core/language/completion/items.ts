import { BASE_TYPES, findType, KIND_LABELS } from '@/core/model';
import type { Definition, Model } from '@/core/model';
import type { NameTarget } from '@/core/yaml';

export interface Completion {
  label: string;
  kind: 'keyword' | 'key' | 'value' | 'type' | 'member' | 'function' | 'variable';
  detail?: string;
  description?: string;
  /** What is inserted, where that is more than the label. */
  text?: string;
}

export function words(kind: Completion['kind'], labels: Iterable<string>): Completion[] {
  return [...labels].map((label) => ({ label, kind }));
}

function named(
  kind: Completion['kind'],
  detail: string,
  definitions: Iterable<Pick<Definition, 'name' | 'metadata'>> = [],
): Completion[] {
  return [...definitions].map(({ name, metadata }) => ({
    label: name,
    kind,
    detail,
    description: metadata.description,
  }));
}

function namesOfOne(model: Model, target: NameTarget, owner: string): Completion[] {
  if (target === 'baseType') return words('value', BASE_TYPES);
  if (target === 'property') {
    const properties = findType(model, owner)?.properties ?? model.interfaces.get(owner);
    return named('member', 'property', properties?.values());
  }
  if (target === 'role') {
    const family = [owner, ...(model.linkTypes.get(owner)?.ancestors ?? [])];
    return named(
      'member',
      'role',
      family.flatMap((link) => model.linkTypes.get(link)?.declaration.roles ?? []),
    );
  }
  const kind = target === 'function' ? target : 'type';
  return named(kind, KIND_LABELS[target], model.schema.elements[target].values());
}

/** The names of these kinds. Properties and roles are those of `owner`. */
export function namesOf(model: Model, targets: readonly NameTarget[], owner = ''): Completion[] {
  return targets.flatMap((target) => namesOfOne(model, target, owner));
}
