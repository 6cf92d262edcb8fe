import type { ApprovalCounts, Ontology, Settings } from '@/core/model';
import { FORMAT_VERSION, NAMED_KINDS } from '../keys/settings';
import { Bare, named, printBlock, unlessEmpty } from './layout';
import type { Keyed, Value } from './layout';
import { metadataKeys } from './members';

function countKeys(counts: ApprovalCounts | undefined): Keyed | undefined {
  return unlessEmpty({ stewards: counts?.stewards, architects: counts?.architects });
}

/** The text of an `eom.yaml`. */
export function printSettings({ tier, naming, approvals, masking }: Settings): string {
  const conventions = [...NAMED_KINDS].flatMap(([key, kind]): [string, Value][] => {
    const convention = naming?.conventions?.[kind];
    return convention ? [[key, convention]] : [];
  });
  const prefixes = naming?.reservedPrefixes;
  return printBlock({
    format: FORMAT_VERSION,
    tier,
    naming: unlessEmpty({
      conventions: named(conventions),
      reserved_prefixes: prefixes?.length === 0 ? new Bare('[]') : prefixes,
    }),
    approvals: unlessEmpty({
      non_breaking: countKeys(approvals?.nonBreaking),
      breaking: countKeys(approvals?.breaking),
    }),
    masking: unlessEmpty({ from: masking?.from }),
  });
}

/** The text of an `ontology.yaml`. */
export function printOntology({ name, version, metadata }: Ontology): string {
  return printBlock({ ontology: name, version, ...metadataKeys(metadata) });
}
