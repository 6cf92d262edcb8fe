import type { ApiOutputs } from '@/components/api';
import { KIND_LABELS } from '@/core/model';

export type SpacePolicy = ApiOutputs['policy']['get'];

type Gates = SpacePolicy['gates'];

const list = new Intl.ListFormat('en-GB');

export function whoApproves(gates: Gates, level: 'nonBreaking' | 'breaking'): string {
  const { stewards, architects } = gates[level];
  const isGuarded = level === 'breaking' && gates.tier !== 'experimental';
  const people = [
    stewards === 1 && 'a steward of what is touched',
    stewards > 1 && `${stewards} stewards`,
    architects === 1 && 'an architect',
    architects > 1 && `${architects} architects`,
    isGuarded && 'the owner of each affected consumer',
  ].filter((person) => person !== false);
  const needsConfirming = level === 'breaking' && !isGuarded;
  const who = people.length > 0 ? list.format(people) : 'nobody: the author may merge';
  return `${who[0]!.toUpperCase()}${who.slice(1)}${needsConfirming ? ', after confirming' : ''}`;
}

export function quoted(names: readonly string[]): string {
  return list.format(names.map((name) => `\`${name}\``));
}

export function kindLabel(kind: string): string {
  return (KIND_LABELS as Record<string, string>)[kind] ?? kind;
}

/** An `eom.yaml` that writes out what is in force, as a start for changing it. */
export function settingsText({
  gates,
  masked,
  reservedPrefixes,
  conventions,
}: SpacePolicy): string {
  const counts = ({ stewards, architects }: Gates['breaking']): string =>
    `{ stewards: ${stewards}, architects: ${architects} }`;
  const stated = Object.entries(conventions).map(
    ([kind, convention]) => `${kindLabel(kind).replace(' ', '_')}: ${convention}`,
  );
  return [
    `tier: ${gates.tier}`,
    'approvals:',
    `  non_breaking: ${counts(gates.nonBreaking)}`,
    `  breaking: ${counts(gates.breaking)}`,
    'naming:',
    `  conventions: ${stated.length > 0 ? `{ ${stated.join(', ')} }` : '{} # such as { object_type: snake_case }'}`,
    `  reserved_prefixes: [${reservedPrefixes.map((prefix) => JSON.stringify(prefix)).join(', ')}]`,
    `masking: { from: ${masked[0]} }`,
  ].join('\n');
}

export const SAMPLE_RULE = `package space

deny contains message if {
\tsome edit in input.edits
\tedit.kind == "element_added"
\tedit.element.kind == "objectType"
\tnot edit.after.metadata.steward
\tmessage := sprintf("Give %s a steward.", [edit.path])
}`;
