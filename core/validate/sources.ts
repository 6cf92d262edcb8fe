import { optionFault } from '@/core/loading/options';
import type { Source } from '@/core/model';
import type { Checker } from './checker';
import { checkConcrete, checkPlays, requireProperty, requireRole, requireStored } from './members';

export function checkSource(checker: Checker, source: Source): void {
  const { type, mode, columns, players } = source;
  for (const [name, value] of Object.entries(source.options)) {
    const fault = optionFault(name, value);
    if (fault) checker.warn('load-option', fault, source.nameRange);
  }
  const isDefined = checker.require(type, ['objectType', 'linkType']) !== undefined;
  if (isDefined && mode !== 'append') checkConcrete(checker, type);
  for (const { property } of columns) requireStored(checker, type.name, property);

  const link = checker.model.linkTypes.get(type.name);
  if (isDefined && !link && players[0]) {
    const message = `\`${type.name}\` is an object type, which has no roles. Remove \`players\`, or load a link type.`;
    checker.error('wrong-kind', message, players[0].role.range);
  }
  for (const player of players) {
    const role = link && requireRole(checker, link, player.role);
    if (!checker.require(player.type, ['objectType', 'linkType', 'interface'])) continue;
    if (role) checkPlays(checker, role, player.type);
    requireProperty(checker, player.type.name, player.by);
  }
}
