import { formatPath } from './edit';
import type { Edit, EditKind, EditOf } from './edit';
import { boundsPhrase, cardinalityPhrase, countPhrase, goAndCome, kindLabel } from './phrases';
import { propertyPhrase, quote, quoteAll, settingPhrase, typePhrase } from './phrases';
import { valuesPhrase, withArticle } from './phrases';

function rewording(noun: string, before: unknown, after: unknown): string {
  if (after === null) return `loses its ${noun}`;
  return before === null ? `gets ${withArticle(noun)}` : `changes its ${noun}`;
}

function setPhrase(noun: string, gone: string[], come: string[]): string {
  if (come.length === 0) return `loses the ${noun} ${quoteAll(gone)}`;
  if (gone.length === 0) return `gets the ${noun} ${quoteAll(come)}`;
  return `changes its ${noun} from ${quoteAll(gone)} to ${quoteAll(come)}`;
}

const roleOf = ({ path }: Edit): string => quote(formatPath(path));
const keyNames = (keys: string[][]): string[] => keys.map((key) => key.join(' + '));
const renamed = ({ before }: { before: string }): string => `is the new name of ${quote(before)}`;

/** What follows the subject, for every kind of edit. */
const PREDICATES: { [Kind in EditKind]: (edit: EditOf<Kind>) => string } = {
  element_added: ({ path }) => `is a new ${kindLabel(path)}`,
  element_removed: ({ path }) => `is removed (${withArticle(kindLabel(path))})`,
  element_renamed: renamed,
  property_added: ({ path, after }) => `is added, ${propertyPhrase(after, path.member!.kind)}`,
  property_removed: () => 'is removed',
  property_renamed: renamed,
  role_added: ({ after: { cardinality, players } }) =>
    `is added, ${cardinality.min > 0 ? 'a required' : 'an optional'} role` +
    (players.length > 0 ? ` played by ${quoteAll(players.map(([name]) => name))}` : ''),
  role_removed: () => 'is removed (a role)',
  role_renamed: renamed,
  player_added: (edit) =>
    `${edit.after.cardinality.min > 0 ? 'must' : 'can'} now play ${roleOf(edit)}`,
  player_removed: (edit) => `can no longer play ${roleOf(edit)}`,

  parent_changed: ({ before, after }) => settingPhrase('parent', before, after),
  abstract_changed: ({ after }) => (after ? 'becomes abstract' : 'is no longer abstract'),
  independent_changed: ({ after }) =>
    after ? 'now keeps values that have no owner' : 'no longer keeps values that have no owner',
  interface_added: ({ after }) => `now implements ${quote(after)}`,
  interface_removed: ({ before }) => `no longer implements ${quote(before)}`,
  key_changed: ({ before, after }) => setPhrase('key', keyNames(before), keyNames(after)),
  specialisation_changed: ({ before, after }) => settingPhrase('parent role', before, after),

  value_type_changed: ({ before, after }) =>
    `changes its type from ${typePhrase(before)} to ${typePhrase(after)}`,
  pattern_changed: ({ before, after }) => setPhrase('pattern', before, after),
  values_widened: ({ before, after }) => valuesPhrase(before, after),
  values_narrowed: ({ before, after }) => valuesPhrase(before, after),
  range_widened: ({ before, after }) => boundsPhrase(before, after),
  range_narrowed: ({ before, after }) => boundsPhrase(before, after),
  cardinality_changed: (edit) =>
    edit.path.player === undefined
      ? cardinalityPhrase(
          edit.before,
          edit.after,
          edit.path.member?.kind === 'role' ? 'player' : 'value',
        )
      : `changes how often it plays ${roleOf(edit)} from ${countPhrase(edit.before)} to ${countPhrase(edit.after)}`,
  unique_changed: ({ after }) => (after ? 'must now be unique' : 'need no longer be unique'),
  ordered_changed: ({ after }) => (after ? 'becomes an ordered list' : 'no longer keeps an order'),
  distinct_changed: ({ after }) => (after ? 'no longer allows repeats' : 'now allows repeats'),
  default_changed: ({ before, after }) => settingPhrase('default', before, after),
  value_map_changed: ({ before, after }) => rewording('value map', before, after),
  derivation_changed: ({ before, after }) => {
    if (after === null) return 'is now stored instead of derived';
    return before === null ? 'is now derived instead of stored' : 'is derived differently';
  },

  display_name_changed: ({ before, after }) => settingPhrase('display name', before, after),
  description_changed: ({ before, after }) => rewording('description', before, after),
  steward_changed: ({ before, after }) => settingPhrase('steward', before, after),
  sensitivity_changed: ({ before, after }) => settingPhrase('sensitivity', before, after),
  deprecation_changed: ({ after }) => (after ? 'is deprecated' : 'is no longer deprecated'),
  sunset_changed: ({ before, after }) => settingPhrase('sunset', before, after),
  skos_changed: ({ before, after }) => rewording('SKOS mapping', before, after),
  annotations_changed: () => 'changes its annotations',

  signature_changed: ({ before, after }) => settingPhrase('signature', before, after),
  body_changed: () => 'changes its body',
  action_target_changed: ({ before, after }) => settingPhrase('target', before, after),
  action_conditions_changed: ({ before, after }) => {
    if (after.length === 0) return 'has fewer conditions';
    return before.length === 0 ? 'has more conditions' : 'changes its conditions';
  },
  action_messages_changed: () => 'changes its refusal messages',
  action_edits_changed: () => 'changes what it writes',
  action_roles_changed: ({ before, after }) =>
    goAndCome(before, after, 'no longer lists the role', 'now lists the role'),
  action_side_effects_changed: () => 'changes its side effects',
  source_target_changed: ({ before, after }) => settingPhrase('target', before, after),
  source_mapping_changed: () => 'changes how it reads its file',
  source_interval_changed: ({ before, after }) => settingPhrase('interval', before, after),
  consumer_owner_changed: ({ before, after }) => settingPhrase('owner', before, after),
  consumer_uses_changed: ({ before, after }) =>
    goAndCome(before, after, 'no longer relies on', 'now relies on'),
  migration_step_changed: () => 'changes its statements',

  ontology_version_changed: ({ before, after }) => settingPhrase('version', before, after),
  gates_changed: ({ before, after }) =>
    before.tier === after.tier
      ? 'changes how many approvals a merge needs'
      : settingPhrase('tier', before.tier ?? null, after.tier ?? null),
  masking_changed: ({ before, after }) =>
    settingPhrase('masking level', before.masking?.from ?? null, after.masking?.from ?? null),
  naming_changed: () => 'changes its naming rules',
};

function subjectOf(edit: Edit): string {
  const { path, kind } = edit;
  if (path.kind === 'settings') return 'The Space';
  if (path.player === undefined) return roleOf(edit);
  const namesRole = kind.startsWith('player_') || kind === 'cardinality_changed';
  return namesRole ? quote(path.player) : `${quote(path.player)}, as ${roleOf(edit)},`;
}

/** A plain sentence that starts with what changes, and a second for what it reaches. Names stand in backticks. */
export function describeEdit(edit: Edit): string {
  const predicate = PREDICATES[edit.kind] as (edit: Edit) => string;
  const reach = edit.reaches.length > 0 ? ` This reaches ${quoteAll(edit.reaches)}.` : '';
  return `${subjectOf(edit)} ${predicate(edit)}.${reach}`;
}
