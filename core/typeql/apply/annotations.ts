import { formatCardinality } from '@/core/model';
import type { Literal } from '@/core/model';
import { NONE } from '../syntax';
import type { Annotation, AnnotationName, Directive } from '../syntax';
import type { Described, Drafts } from './drafts';

export type Place = keyof typeof ALLOWED;

const MAX_ANNOTATIONS = 500;
const DOCUMENTATION: AnnotationName[] = ['doc', 'meta'];
const VALUE_CONSTRAINTS: AnnotationName[] = ['regex', 'range', 'values'];

const ALLOWED = {
  type: ['abstract', 'independent', ...DOCUMENTATION],
  sub: DOCUMENTATION,
  value: VALUE_CONSTRAINTS,
  owns: ['card', 'key', 'unique', 'distinct', ...VALUE_CONSTRAINTS, ...DOCUMENTATION],
  plays: ['card', ...DOCUMENTATION],
  relates: ['abstract', 'card', 'distinct', ...DOCUMENTATION],
  struct: DOCUMENTATION,
  fun: DOCUMENTATION,
} satisfies Record<string, AnnotationName[]>;

const PLACES = Object.keys(ALLOWED) as Place[];

function describePlace(place: Place): string {
  return place === 'type' ? 'the name of a type' : `\`${place}\``;
}

export function findAnnotation(
  described: Described | undefined,
  name: AnnotationName,
): Annotation | undefined {
  if (!described || described.annotations.length === 0) return undefined;
  for (const annotation of described.annotations) if (annotation.name === name) return annotation;
  return undefined;
}

/** One thing holds one annotation of each category. Each key of `@meta` is its own category. */
export function sameCategory(a: Annotation, b: Annotation): boolean {
  return a.name === b.name && (a.name !== 'meta' || a.values[0]?.text === b.values[0]?.text);
}

export function describeCategory({ name, values }: Annotation): string {
  return name === 'meta' ? `\`@meta("${values[0]?.text}")\`` : `\`@${name}\``;
}

function argumentsOf({ cardinality, min, max, values }: Annotation): string {
  const texts = [min, max, ...values].map((literal: Literal | undefined) => literal?.text);
  return cardinality ? formatCardinality(cardinality) : JSON.stringify(texts);
}

export function sameAnnotation(a: Annotation, b: Annotation): boolean {
  return a.name === b.name && argumentsOf(a) === argumentsOf(b);
}

export function checkPlace(drafts: Drafts, { name, range }: Annotation, place: Place): boolean {
  const fits = (candidate: Place): boolean => ALLOWED[candidate].some((known) => known === name);
  if (fits(place) || (drafts.legacy && name === 'regex')) return true;
  const proper = PLACES.filter(fits).map(describePlace).join(' or ');
  const message = `\`@${name}\` cannot follow ${describePlace(place)}. It goes after ${proper}.`;
  drafts.error('misplaced-annotation', message, range);
  return false;
}

/** Saying a thing again is harmless; saying it differently takes a `redefine`. */
export function describe(
  drafts: Drafts,
  target: Described,
  {
    annotations,
    directives,
  }: { annotations: readonly Annotation[]; directives: readonly Directive[] },
  place: Place,
): void {
  if (annotations.length === 0 && directives.length === 0) return;
  // Each comment may repeat, so these are added in place: copying would take quadratic time.
  if (target.directives === NONE && directives.length > 0) target.directives = [];
  for (const directive of directives) (target.directives as Directive[]).push(directive);
  const only = annotations[0];
  if (only && annotations.length === 1 && target.annotations.length === 0) {
    if (checkPlace(drafts, only, place)) target.annotations = annotations;
    return;
  }
  for (const annotation of annotations) {
    if (target.annotations.length >= MAX_ANNOTATIONS) {
      const message = `One thing takes at most ${MAX_ANNOTATIONS} annotations. Remove some.`;
      return drafts.error('too-many-annotations', message, annotation.range);
    }
    if (!checkPlace(drafts, annotation, place)) continue;
    const earlier = target.annotations.find((other) => sameCategory(other, annotation));
    if (!earlier || drafts.legacy) {
      target.annotations = [...target.annotations.filter((other) => other !== earlier), annotation];
    } else if (!sameAnnotation(earlier, annotation)) {
      const message = `${describeCategory(annotation)} is already given with other arguments. Keep one, or change it with \`redefine\`.`;
      drafts.error('conflicting-definition', message, annotation.range);
    }
  }
}
