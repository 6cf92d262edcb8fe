import { canonicalValue, isA, isRequired, subtypesOf } from '@/core/model';
import type { EffectiveRole, Model } from '@/core/model';
import { identifiersOf, layoutOf } from '@/core/targets';
import type { TypeLayout } from '@/core/targets';
import { closestName, didYouMean } from '@/core/text';
import { compilePattern } from '@/core/validate';
import { withZone } from './dates';
import { findableProperties, rolesOf } from './guess';
import { columnRulesOf, matchedNames } from './mapping';
import type { Mapping, PlayerRule } from './mapping';
import { optionFault, setOption } from './options';

function unknown(owner: string, what: string, name: string, known: Iterable<string>): string {
  return `\`${owner}\` has no ${what} \`${name}\`.${didYouMean(closestName(name, known))}`;
}

/** An edge cannot exist without both of its ends. */
export function needsPlayer(type: TypeLayout, role: EffectiveRole): boolean {
  return type.entity === 'edge' || isRequired(role);
}

function playerFaults(model: Model, link: TypeLayout, rule: PlayerRule): string[] {
  const roles = rolesOf(link);
  const role = roles.find(({ name }) => name === rule.role);
  if (!role)
    return [
      unknown(
        link.name,
        'role',
        rule.role,
        roles.map(({ name }) => name),
      ),
    ];
  const plays = subtypesOf(model, rule.type).some((type) =>
    role.players.some(({ name }) => isA(type, name)),
  );
  if (!plays) return [`\`${rule.type}\` does not play \`${role.name}\` in \`${link.name}\`.`];
  if (rule.by.length === 0 && !rule.through?.length) {
    return [`Nothing says how to find the player of \`${role.name}\`.`];
  }
  const player = layoutOf(model).types.get(rule.type);
  return (rule.through ?? []).flatMap((inner) =>
    player ? playerFaults(model, player, inner) : `\`${rule.type}\` has no roles.`,
  );
}

function ruleFaults(model: Model, mapping: Mapping): string[] {
  return columnRulesOf(mapping).flatMap(({ type = mapping.type, property, replace }) => {
    const properties = findableProperties(model, type);
    if (!properties.has(property))
      return unknown(type, 'stored property', property, properties.keys());
    const pattern = replace && compilePattern(replace.pattern);
    return pattern && 'error' in pattern
      ? `The pattern for \`${property}\` is wrong: ${pattern.error}.`
      : [];
  });
}

function identityFaults(type: TypeLayout, mapping: Mapping): string[] {
  const { columns, players, mode } = mapping;
  const filled = [...columns.map(({ property }) => property), ...players.map(({ role }) => role)];
  if (filled.length === 0) {
    const names = [...type.properties.keys(), ...rolesOf(type).map(({ name }) => name)];
    return [`No column is matched to \`${type.name}\`, which has: ${names.join(', ')}.`];
  }
  const matched = matchedNames(mapping);
  const faults = matched
    .filter((name) => !filled.includes(name))
    .map((name) => `\`match\` names \`${name}\`, which no column fills.`);
  const identifiers = identifiersOf(type);
  const isIdentified =
    matched.length > 0 || identifiers.some((names) => names.every((name) => filled.includes(name)));
  if (!isIdentified && type.type.keys[0]) {
    faults.push(`No column fills the key of \`${type.name}\`: ${type.type.keys[0].join(', ')}.`);
  } else if (!isIdentified && mode === 'append' && players.length === 0) {
    faults.push(`\`${type.name}\` has no key to find it by. ${setOption('match')}.`);
  }
  if (mode === 'append') return faults;
  const lacking = rolesOf(type).filter(
    (role) => needsPlayer(type, role) && !filled.includes(role.name),
  );
  // Even a link whose roles are all optional has a player.
  const wanted =
    lacking.length === 0 && players.length === 0 && !isIdentified ? rolesOf(type) : lacking;
  const advice = (role: string): string =>
    `No column fills the role \`${role}\`. Choose one (\`--player ${role}=COLUMN\`).`;
  return [...faults, ...wanted.map(({ name }) => advice(name))];
}

export function optionFaults(options: Mapping['options']): string[] {
  const faults = Object.entries(options).flatMap(([name, value]) => optionFault(name, value) ?? []);
  const zone = options.time_zone;
  if (zone && !canonicalValue('datetime_tz', withZone('2000-01-01T00:00:00', zone))) {
    faults.push(`\`${zone}\` is not a time zone. Write it like Z, +02:00 or Europe/Oslo.`);
  }
  return faults;
}

/** What keeps a mapping from being loaded, whatever the file holds. */
export function mappingFaults(model: Model, mapping: Mapping): string[] {
  const { types } = layoutOf(model);
  const type = types.get(mapping.type);
  if (!type) {
    return [
      `There is no type \`${mapping.type}\`.${didYouMean(closestName(mapping.type, types.keys()))}`,
    ];
  }
  if (type.type.abstract && mapping.mode !== 'append') {
    return [`\`${type.name}\` is abstract. Load one of its subtypes.`];
  }
  const faults = [
    ...optionFaults(mapping.options),
    ...mapping.players.flatMap((rule) => playerFaults(model, type, rule)),
    ...ruleFaults(model, mapping),
  ];
  return faults.length > 0 ? faults : identityFaults(type, mapping);
}
