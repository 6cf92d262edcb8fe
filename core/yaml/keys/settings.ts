import { ELEMENT_KINDS, KIND_LABELS, NAMING_CONVENTIONS, TIERS } from '@/core/model';
import { METADATA_KEYS } from './common';
import { COUNT, keysOf, keyTable, listOf, oneOf, optional, TEXT } from './shapes';

export const FORMAT_VERSION = 1;
export const MASKED_LEVELS = ['internal', 'confidential', 'restricted'] as const;

/** What a naming convention can be set for, by its key. */
export const NAMED_KINDS = new Map([
  ...ELEMENT_KINDS.map((kind) => [KIND_LABELS[kind].replace(' ', '_'), kind] as const),
  ['property', 'property'] as const,
  ['role', 'role'] as const,
]);

const CONVENTION_KEYS = Object.fromEntries(
  [...NAMED_KINDS.keys()].map((key) => [
    key,
    optional(
      oneOf(NAMING_CONVENTIONS),
      `How the name of each ${key.replace('_', ' ')} is written.`,
      key.replace(/y$/, 'ie') + 's',
    ),
  ]),
);

export const CONVENTIONS = keyTable('`conventions`', CONVENTION_KEYS);

export const NAMING = keyTable<string>('`naming`', {
  convention: optional(oneOf(NAMING_CONVENTIONS), 'For every kind that has none of its own.'),
  conventions: optional(keysOf(CONVENTIONS), 'A convention for each kind.'),
  reserved_prefixes: optional(listOf(TEXT), 'What no name may start with, such as `tbl_`.'),
  ...CONVENTION_KEYS,
});

export const APPROVAL_COUNTS = keyTable('a number of approvals', {
  stewards: optional(COUNT, 'How many stewards must approve.', 'steward'),
  architects: optional(COUNT, 'How many architects must approve.', 'architect'),
});

export const APPROVALS = keyTable('`approvals`', {
  non_breaking: optional(keysOf(APPROVAL_COUNTS), 'For additive and non-breaking changes.'),
  breaking: optional(keysOf(APPROVAL_COUNTS), 'For breaking changes.'),
});

export const MASKING = keyTable('`masking`', {
  from: optional(oneOf(MASKED_LEVELS), 'The lowest sensitivity that needs clearance.'),
});

export const SETTINGS = keyTable('`eom.yaml`', {
  format: optional(COUNT, `The version of the YAML format: ${FORMAT_VERSION}.`),
  tier: optional(oneOf(TIERS), 'How strictly changes are reviewed.'),
  naming: optional(keysOf(NAMING), 'Rules for names.'),
  approvals: optional(keysOf(APPROVALS), "Numbers of approvals, in place of the tier's."),
  masking: optional(keysOf(MASKING), 'Which values are hidden from callers without clearance.'),
});

export const ONTOLOGY = keyTable('`ontology.yaml`', {
  ontology: optional(TEXT, "The name of this module. Its folder's, if left out.", 'name'),
  version: optional(TEXT, 'Its own version.'),
  ...METADATA_KEYS,
});
