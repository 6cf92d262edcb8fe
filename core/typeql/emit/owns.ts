import { findType, OPEN_DOMAIN } from '@/core/model';
import type { EffectiveProperty, EffectiveType } from '@/core/model';
import { addConstraints, hiddenType } from './constraints';
import { Phrase } from './phrase';
import type { Writer } from './writer';

/** The properties that the type's own statement must speak of. */
function ownProperties({ model, standalone }: Writer, type: EffectiveType): EffectiveProperty[] {
  const inherited = findType(model, type.ancestors[0] ?? '')?.properties;
  return [...type.properties.values()].filter((property) =>
    standalone
      ? property !== inherited?.get(property.name) && !property.declaration.derived
      : property.declaredOn === type.name,
  );
}

function isKey(
  { standalone }: Writer,
  type: EffectiveType,
  { name, declaration }: EffectiveProperty,
): boolean {
  const keys = standalone ? type.keys : [type.declaration.primaryKey.map((ref) => ref.name)];
  return Boolean(declaration.key) || keys.some((key) => key.length === 1 && key[0] === name);
}

function addIdentity(
  writer: Writer,
  phrase: Phrase,
  type: EffectiveType,
  property: EffectiveProperty,
): void {
  const { domain, declaration, name, ordered } = property;
  const stated = writer.standalone ? property : declaration;
  const key = isKey(writer, type, property);
  const identity = key ? 'key' : stated.unique && 'unique';
  const isStruct = writer.model.schema.elements.struct.has(domain.typeName ?? '');
  const isExact = domain.base !== 'double' && !isStruct;
  if (identity && isExact) phrase.annotate(identity, true);
  else if (identity) {
    phrase.comment('constraint', identity);
    writer.unenforced(`the uniqueness of \`${type.name}.${name}\`, whose values it cannot compare`);
  }
  // TypeDB refuses an inherited ownership that is given again with no annotation.
  const restates = findType(writer.model, type.ancestors[0] ?? '')?.properties.has(name);
  if (!key || !isExact)
    phrase.count(key ? property.cardinality : stated.cardinality, ordered, restates);
  phrase.annotate('distinct', stated.distinct);
}

function ownsPhrase(writer: Writer, type: EffectiveType, property: EffectiveProperty): Phrase {
  const { name, declaration, shared, domain, ordered } = property;
  const path = `${type.name}.${name}`;
  const phrase = new Phrase(`owns ${writer.labels.attributeOf(property)}${ordered ? '[]' : ''}`);
  phrase.comment('type', !shared && hiddenType(writer, domain));
  addIdentity(writer, phrase, type, property);
  const inherited = (shared && writer.model.sharedProperties.get(name)?.domain) || OPEN_DOMAIN;
  const declared = declaration.constraints;
  addConstraints(writer, {
    path,
    declared,
    effective: domain,
    inherited,
    annotated: phrase,
    commented: phrase,
  });
  phrase.define(declaration, name).backfill(declaration);
  const { derived } = declaration;
  phrase.comment('derived', derived?.javascript);
  return phrase.comment(
    'derived_from',
    derived?.from.map((ref) => ref.name).join(', ') || undefined,
  );
}

/** Whether the nearest ancestor that owns the property says just the same. */
function isRepetition(writer: Writer, type: EffectiveType, name: string, phrase: Phrase): boolean {
  if (phrase.comments.length > 0 && !writer.standalone) return false;
  for (const ancestor of type.ancestors) {
    const owner = findType(writer.model, ancestor);
    if (!owner?.properties.has(name)) return false;
    const far = ownProperties(writer, owner).find((property) => property.name === name);
    if (far) return ownsPhrase(writer, owner, far).toString() === phrase.toString();
  }
  return false;
}

export function ownsPhrases(writer: Writer, type: EffectiveType): Phrase[] {
  return ownProperties(writer, type).flatMap((property) => {
    const phrase = ownsPhrase(writer, type, property);
    return isRepetition(writer, type, property.name, phrase) ? [] : phrase;
  });
}

/** The names for `# @primary_key`, where `@key` on one of the type's own clauses cannot say it. */
export function commentedKey(writer: Writer, type: EffectiveType): string | undefined {
  const names = type.declaration.primaryKey.map(({ name }) => name);
  const isOwn = writer.standalone || type.properties.get(names[0] ?? '')?.declaredOn === type.name;
  if (names.length === 0 || (names.length === 1 && isOwn)) return undefined;
  writer.unenforced(`the key of \`${type.name}\` (${names.join(', ')})`);
  return names.join(', ');
}
