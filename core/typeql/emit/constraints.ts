import { narrowDomain } from '@/core/model';
import type { Constraints, Domain } from '@/core/model';
import { printPattern } from '../strings';
import { printLiteral } from './literals';
import type { Phrase } from './phrase';
import type { Writer } from './writer';

/** The constraints that one declaration must state, and where each of their spellings goes. */
interface Narrowing {
  /** In sentences: `customer.email`. */
  path: string;
  declared: Constraints;
  effective: Domain;
  /** What the attribute, or its parent, already states. TypeDB refuses to hear that again. */
  inherited: Domain;
  annotated: Phrase;
  commented: Phrase;
}

function addPattern(
  writer: Writer,
  own: Domain,
  { path, inherited, annotated, commented, declared }: Narrowing,
): void {
  const patterns = own.patterns.filter((pattern) => !inherited.patterns.includes(pattern));
  const pattern = patterns.find((text) => text === declared.pattern?.text) ?? patterns[0];
  if (pattern === undefined) return;
  const printed = printPattern(pattern);
  if (printed) annotated.annotate('regex', printed);
  else commented.comment('pattern', pattern);
  if (!printed || patterns.length > 1) writer.unenforced(`a pattern of \`${path}\``);
}

function addRange(
  writer: Writer,
  own: Domain,
  { path, inherited, annotated, commented }: Narrowing,
): void {
  // To TypeDB an open end would widen the inherited range.
  const [min, max] = [own.min ?? inherited.min, own.max ?? inherited.max];
  if (!own.base || (min === inherited.min && max === inherited.max)) return;
  if (min === max) {
    commented.comment('min', min).comment('max', max);
    writer.unenforced(`the range of \`${path}\`, which holds one value`);
    return;
  }
  const { base } = own;
  const bounds = [min, max].map((bound) => (bound === undefined ? '' : printLiteral(base, bound)));
  annotated.annotate('range', bounds.join('..'));
}

export function addConstraints(writer: Writer, narrowing: Narrowing): void {
  const { declared, effective, inherited, annotated } = narrowing;
  const { base } = effective;
  if (!base) return;
  const own = writer.standalone ? effective : narrowDomain({ base, patterns: [] }, declared);
  addPattern(writer, own, narrowing);
  if (own.values && JSON.stringify(own.values) !== JSON.stringify(inherited.values)) {
    annotated.annotate('values', own.values.map((value) => printLiteral(base, value)).join(', '));
  }
  addRange(writer, own, narrowing);
}

/** The name for `# @type`, where `value` alone would give another type. */
export function hiddenType(writer: Writer, { base, typeName }: Domain): string | undefined {
  if (typeName === undefined) return base === 'json' || base === 'geo_point' ? base : undefined;
  return writer.model.schema.elements.struct.has(typeName) ? undefined : typeName;
}
