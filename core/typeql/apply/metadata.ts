import { canonicalValue, SENSITIVITIES } from '@/core/model';
import type { Definition, Metadata, Ref, Skos, SourceRange } from '@/core/model';
import { META_KEYS } from '../directive-keys';
import type { DirectiveName } from '../directive-keys';
import { isOneOf } from '../keywords';
import { NONE } from '../syntax';
import type { Annotation } from '../syntax';
import type { Comments } from './comments';

const NO_METADATA: Metadata = Object.freeze({});
const STATUSES = ['published', 'deprecated'] as const;

function readChoice<Choice extends string>(
  comments: Comments,
  key: DirectiveName,
  choices: readonly Choice[],
): Choice | undefined {
  const value = comments.one(key);
  if (!value) return undefined;
  const text = value.text.toLowerCase();
  if (isOneOf(choices, text)) return text;
  comments.refuse(
    key,
    value,
    `one of ${choices.map((choice) => `\`${choice}\``).join(', ')}`,
    choices,
  );
  return undefined;
}

export function readFlag(comments: Comments | undefined, key: DirectiveName): boolean {
  const value = comments?.one(key);
  return value !== undefined && canonicalValue('boolean', value.text) !== 'false';
}

function readSunset(comments: Comments): string | undefined {
  const value = comments.one('sunset');
  const date = value && canonicalValue('date', value.text);
  if (value && !date) comments.refuse('sunset', value, 'a date such as 2027-06-01');
  return date;
}

function stated<Shape extends object>(values: Shape): Shape | undefined {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Shape) : undefined;
}

function readSkos(comments: Comments): Skos | undefined {
  const iris = (key: DirectiveName): string[] | undefined =>
    comments.one(key) && comments.all(key).map(({ text }) => text);
  return stated({
    concept: readFlag(comments, 'concept') || undefined,
    scheme: comments.one('scheme')?.text,
    exactMatch: iris('exact_match'),
    closeMatch: iris('close_match'),
  });
}

function readComments(comments: Comments): Metadata {
  const isDeprecated = readChoice(comments, 'status', STATUSES) === 'deprecated';
  return {
    displayName: comments.one('display_name')?.text,
    steward: comments.one('steward')?.text,
    sensitivity: readChoice(comments, 'sensitivity', SENSITIVITIES),
    deprecated: isDeprecated || readFlag(comments, 'deprecated') || undefined,
    sunset: readSunset(comments),
    skos: readSkos(comments),
  };
}

/** The model has no place of its own for what documents a `sub`, so it becomes `sub.` annotations. */
export function readMetadata(
  annotations: readonly Annotation[],
  comments: Comments | undefined,
  ofSub: readonly Annotation[] = NONE,
): Metadata {
  if (!comments && annotations.length === 0 && ofSub.length === 0) return NO_METADATA;
  const free: [string, string][] = [];
  let description = comments?.one('description')?.text;
  for (const { name, values } of annotations) {
    const [first, second] = values;
    if (name === 'doc') description ??= first?.text;
    else if (name === 'meta' && first && second && !META_KEYS.has(first.text)) {
      free.push([first.text, second.text]);
    }
  }
  for (const { values } of ofSub) {
    free.push([`sub.${values.length > 1 ? values[0]!.text : 'doc'}`, values.at(-1)!.text]);
  }
  for (const [key, value] of comments?.pairs('annotation') ?? []) free.push([key.text, value.text]);
  if (!comments && free.length === 0)
    return description === undefined ? NO_METADATA : { description };
  const freeAnnotations = free.length > 0 ? Object.fromEntries(free) : undefined;
  const metadata = {
    ...(comments && readComments(comments)),
    description,
    annotations: freeAnnotations,
  };
  return stated(metadata) ?? NO_METADATA;
}

export function readDefinition(
  label: Ref,
  range: SourceRange,
  annotations: readonly Annotation[],
  comments: Comments | undefined,
): Definition {
  return {
    name: comments?.ref('name')?.name ?? label.name,
    nameRange: label.range,
    range,
    metadata: readMetadata(annotations, comments),
    renamedFrom: comments?.ref('renamed_from'),
    incomplete: undefined,
  };
}
