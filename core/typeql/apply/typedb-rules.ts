/**
 * What TypeDB 3 refuses in the way a thing is written, though its meaning is clear. The rules
 * about meaning hold in every language, and are validation's.
 */
import { baseTypeNamed, canonicalValue } from '@/core/model';
import type { Ref, SourceRange } from '@/core/model';
import { VALUE_TYPE_KEYWORDS } from '../keywords';
import type { Annotation } from '../syntax';
import { findAnnotation, sameAnnotation } from './annotations';
import { ancestorsOf, isDefined } from './drafts';
import type { Capability, Drafts, TypeDraft } from './drafts';
import { showClause } from './lookup';

function redundant(drafts: Drafts, what: string, source: TypeDraft, range: SourceRange): void {
  const message = `${what} already comes from \`${source.label.name}\`, and TypeDB refuses the repetition. Remove it, or narrow it.`;
  drafts.error('redundant-definition', message, range);
}

function checkArguments(drafts: Drafts, { name, min, max, values, range }: Annotation): void {
  if (!min && !max && values.length === 0) return;
  const refuse = (message: string): void => drafts.error('invalid-constraint', message, range);
  const canonical = (literal = values[0]): string | undefined =>
    literal?.type && canonicalValue(literal.type, literal.text);
  if (name === 'regex' && values[0]?.text === '') refuse('This pattern is empty. Remove it.');
  if (min && max && canonical(min) !== undefined && canonical(min) === canonical(max)) {
    refuse('In TypeDB a range must end above its start. Use `@values` for one value.');
  }
  const types = new Set([min, max, ...values].flatMap((literal) => literal?.type ?? []));
  if (types.size > 1)
    refuse(`These values are of several types: ${[...types].join(', ')}. Write them alike.`);
  if (name === 'values' && new Set(values.map((value) => value.text)).size < values.length) {
    refuse('A value is listed twice. Remove one.');
  }
}

function checkOpenEnd(
  drafts: Drafts,
  { min, max, range }: Annotation,
  attributes: TypeDraft[],
): void {
  for (const attribute of attributes) {
    const inherited = findAnnotation(attribute.value, 'range');
    const bound = (min ? undefined : inherited?.min) ?? (max ? undefined : inherited?.max);
    if (!bound) continue;
    const message = `To TypeDB this open end widens the range of \`${attribute.label.name}\`. Close it with \`${bound.text}\`.`;
    drafts.error('widened-constraint', message, range);
    return;
  }
}

/** `attributes` are those whose constraints already hold, nearest first. */
function checkConstraints(drafts: Drafts, capability: Capability, attributes: TypeDraft[]): void {
  for (const annotation of capability.annotations) {
    checkArguments(drafts, annotation);
    if (annotation.name === 'range') checkOpenEnd(drafts, annotation, attributes);
    const source = attributes.find((attribute) =>
      attribute.value?.annotations.some((other) => sameAnnotation(other, annotation)),
    );
    if (source) redundant(drafts, `This \`@${annotation.name}\``, source, annotation.range);
  }
}

function checkSpelling(drafts: Drafts, { name, range }: Ref): void {
  const base = VALUE_TYPE_KEYWORDS.has(name) ? undefined : baseTypeNamed(name);
  if (!base || drafts.named.struct.has(name)) return;
  const keyword = base.replace('_', '-');
  const advice = VALUE_TYPE_KEYWORDS.has(keyword)
    ? `Write \`${keyword}\`.`
    : `Write \`string\`, with \`# @type ${base}\` above the statement.`;
  drafts.warn('foreign-value-type', `TypeDB 3 does not know \`${name}\`. ${advice}`, range);
}

function checkAttribute(drafts: Drafts, type: TypeDraft): void {
  if (type.value) checkSpelling(drafts, type.value.clause.target);
  if (!type.parent && !type.value?.annotations.length) return;
  const ancestors = type.parent ? ancestorsOf(type) : [];
  const independent = findAnnotation(type, 'independent');
  const origin = independent && ancestors.find((other) => findAnnotation(other, 'independent'));
  if (origin) redundant(drafts, '`@independent`', origin, independent.range);
  const { value } = type;
  if (!value) return;
  checkConstraints(drafts, value, ancestors);
  const source = ancestors.find((other) => other.value);
  if (
    source?.value?.clause.target.name === value.clause.target.name &&
    value.annotations.length === 0
  ) {
    redundant(drafts, showClause(value.clause), source, value.clause.range);
  }
}

function checkRestated(
  drafts: Drafts,
  own: Capability,
  ancestors: TypeDraft[],
  inheritedFrom: (ancestor: TypeDraft) => Capability | undefined,
): void {
  const source = own.directives.length === 0 ? ancestors.find(inheritedFrom) : undefined;
  const inherited = source && inheritedFrom(source);
  if (!inherited || inherited.list !== own.list) return;
  const isSame =
    own.annotations.length === inherited.annotations.length &&
    own.annotations.every((a) => inherited.annotations.some((b) => sameAnnotation(a, b)));
  if (isSame || own.annotations.length === 0) {
    redundant(drafts, showClause(own.clause), source, own.clause.range);
  }
}

function checkIdentity(drafts: Drafts, owns: Capability, attributes: TypeDraft[]): void {
  const key = findAnnotation(owns, 'key');
  const implied = key && (findAnnotation(owns, 'card') ?? findAnnotation(owns, 'unique'));
  if (implied) {
    const message = `\`@key\` already means unique and exactly one. Remove \`@${implied.name}\`, or \`@key\`.`;
    drafts.error('conflicting-definition', message, implied.range);
  }
  const identity = key ?? findAnnotation(owns, 'unique');
  const valueType = attributes.find((attribute) => attribute.value)?.value?.clause.target.name;
  if (!identity || !valueType) return;
  if (baseTypeNamed(valueType) === 'double' || drafts.named.struct.has(valueType)) {
    const message = `TypeDB cannot tell values of \`${valueType}\` apart exactly, so they cannot be \`@${identity.name}\`. Use another value type.`;
    drafts.error('invalid-key', message, identity.range);
  }
}

function checkAbstractParent(drafts: Drafts, type: TypeDraft): void {
  const { parent, sub } = type;
  if (!parent || !sub || !findAnnotation(type, 'abstract')) return;
  if (!isDefined(parent) || parent === type || parent.incomplete) return;
  if (parent.kind !== type.kind || parent.foreign?.abstract) return;
  if (findAnnotation(parent, 'abstract')) return;
  const message = `The abstract ${type.kind} \`${type.label.name}\` cannot have the concrete parent \`${parent.label.name}\`. Make both abstract, or neither.`;
  drafts.error('concrete-parent', message, sub.clause.target.range);
}

export function checkTypedbRules(drafts: Drafts, type: TypeDraft): void {
  if (type.legacy) return;
  if (type.kind === 'attribute') checkAttribute(drafts, type);
  else checkAbstractParent(drafts, type);
  const ancestors = type.owns && type.parent ? ancestorsOf(type) : [];
  type.owns?.forEach((owns, attribute) => {
    if (owns.legacy || attribute.removed) return;
    if (ancestors.length > 0)
      checkRestated(drafts, owns, ancestors, (other) => other.owns?.get(attribute));
    if (owns.annotations.length === 0) return;
    const attributes = attribute.parent ? [attribute, ...ancestorsOf(attribute)] : [attribute];
    checkConstraints(drafts, owns, attributes);
    checkIdentity(drafts, owns, attributes);
  });
  type.roles?.forEach(({ players }) =>
    players.forEach((plays, player) => {
      if (plays.legacy || player.removed || !player.parent || players.size === 1) return;
      checkRestated(drafts, plays, ancestorsOf(player), (other) => players.get(other));
    }),
  );
}
