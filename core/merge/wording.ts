import type { Dispute } from './facets';
import type { Clash, Conflict } from './types';

/** Fields that only group others. */
const UNSPOKEN = new Set(['metadata', 'constraints']);

const AS_WRITTEN = new Map([
  ['parent', 'extends'],
  ['interfaces', 'implements'],
  ['code', 'typeql'],
  ['title', 'name'],
]);

/** Much as the YAML would lead to it: `description`, `age.max`, `buyer.customer.cardinality.min`. */
export function facetName({ members, fields }: Pick<Dispute, 'members' | 'fields'>): string {
  const [first, ...others] = fields.filter((field) => !UNSPOKEN.has(field));
  const snake = (field: string): string =>
    field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const words = first === undefined ? [] : [AS_WRITTEN.get(first) ?? snake(first), ...others];
  return [...members, ...words].join('.') || 'definition';
}

function sentenceFor(name: string, dispute: Dispute): [Conflict['kind'], string] {
  const path = [name, ...dispute.members].join('.');
  if (dispute.fields.length > 0) {
    const facet = facetName({ members: [], fields: dispute.fields });
    return [
      'both-changed',
      `Both sides changed the \`${facet}\` of \`${path}\`, in different ways.`,
    ];
  }
  if (dispute.values.base === null)
    return ['both-added', `Both sides added \`${path}\`, in different ways.`];
  return ['removed-and-changed', `One side removed \`${path}\`, and the other changed it.`];
}

export function describeDisputes(
  name: string,
  renames: Clash[],
  disputes: Dispute[],
): Pick<Conflict, 'kind' | 'path' | 'message' | 'clashes'> {
  const sentences = [
    ...renames.map(({ base, ours, theirs }): [Conflict['kind'], string] => [
      'both-changed',
      `One side renamed \`${base}\` to \`${ours}\`, and the other to \`${theirs}\`.`,
    ]),
    ...disputes.map((dispute) => sentenceFor(name, dispute)),
  ];
  const members = new Set(disputes.map((dispute) => dispute.members[0]));
  const [member] = members;
  const kinds = new Set(sentences.map(([kind]) => kind));
  return {
    kind: kinds.size === 1 ? sentences[0]![0] : 'both-changed',
    path:
      renames.length === 0 && members.size === 1 && member !== undefined
        ? `${name}.${member}`
        : name,
    message: sentences.map(([, sentence]) => sentence).join(' '),
    clashes: [
      ...renames,
      ...disputes.map((dispute) => ({ facet: facetName(dispute), ...dispute.values })),
    ],
  };
}
