import { ELEMENT_KINDS } from '@/core/model';
import type { Model } from '@/core/model';
import { sha256 } from '@/core/text';
import type { Comparison } from './comparison';
import type { Edit } from './edit';
import { EditLog } from './edit-log';
import type { Entry } from './edit-log';
import { compareElements } from './elements';
import { Hints } from './hints';
import { canonicalJson } from './json';
import { reachFinder } from './reach';
import type { Reach } from './reach';
import type { Diff, Renames } from './result';
import { compareOntologies, compareSettings } from './settings';
import { Side } from './side';
import { suggestRenames } from './suggestions';

const FINGERPRINT_LENGTH = 32;

/**
 * Approvals are tied to the fingerprint, so it is a cryptographic hash. It leaves out `reaches`: an
 * approval survives a rebase onto a main that has one more subtype.
 */
function toEdit({ change, site }: Entry, reach: Reach): Edit {
  const { path, beforeRange, afterRange } = site;
  const meaning = canonicalJson([change.kind, path, change.before, change.after, reach.absorbed]);
  const fingerprint = sha256(meaning).slice(0, FINGERPRINT_LENGTH);
  return { ...change, path, beforeRange, afterRange, ...reach, fingerprint };
}

function inReadingOrder(edits: Edit[]): Edit[] {
  const keyed = edits.map((edit) => {
    const { kind, element, member, player } = edit.path;
    const key = [element, kind, member?.name, player, edit.kind, edit.fingerprint].join('\n');
    return { edit, key };
  });
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ edit }) => edit);
}

function sideWith(model: Model, { elements, members }: Renames): Side {
  const side = new Side(model);
  for (const rename of elements) side.renameElement(rename);
  for (const rename of members) side.renameMember(rename);
  return side;
}

/**
 * What differs in meaning between two effective models, as facts without a judgement. `renames`
 * stand in for the hints, as in a rollback, whose older schema cannot have any for the way back.
 */
export function diffModels(before: Model, after: Model, renames?: Renames): Diff {
  const sides: Comparison = {
    before: new Side(before),
    after: new Side(after),
    log: new EditLog(),
    hints: new Hints(),
    given: renames && sideWith(before, renames),
  };
  compareElements(sides);
  compareOntologies(sides);
  compareSettings(sides);

  const reachOf = reachFinder(sides);
  const edits = inReadingOrder(sides.log.entries.map((entry) => toEdit(entry, reachOf(entry))));
  // A schema that is brought in has the hints of its past, and nothing to hold them against.
  const isFirst = ELEMENT_KINDS.every((kind) => before.schema.elements[kind].size === 0);
  return {
    edits,
    diagnostics: isFirst || renames ? [] : sides.hints.errors(),
    renameSuggestions: suggestRenames(sides, edits),
    renames: sides.before.renames,
  };
}
