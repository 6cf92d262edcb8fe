import type { ColumnRule, Mapping, OptionName, PlayerRule } from '@/core/loading';
import type { Choices } from './types';

/** Options that change which columns there are, so that these are matched anew. */
const SHAPING: OptionName[] = ['format', 'encoding', 'separator', 'header_line', 'element'];

export function withOption(choices: Choices, name: OptionName, value: string): Choices {
  const { [name]: _old, ...others } = choices.options ?? {};
  const options = value ? { ...others, [name]: value } : others;
  const { columns: _columns, players: _players, isExact: _isExact, ...unmatched } = choices;
  return { ...(SHAPING.includes(name) ? unmatched : choices), options };
}

/** `value` is `type:NAME` or `source:NAME`. */
export function withTarget({ options, xsd }: Choices, value: string): Choices {
  const [, kind = 'type', name] = /^(\w+):(.+)$/.exec(value) ?? [];
  return { options, xsd, [kind]: name };
}

export function withRules(
  choices: Choices,
  mapping: Mapping,
  {
    columns = mapping.columns,
    players = mapping.players,
  }: { columns?: ColumnRule[]; players?: PlayerRule[] },
): Choices {
  return { ...choices, type: mapping.type, columns, players, isExact: true };
}

/** The next file may be saved another way, so what was only detected in this one is left out. */
export function mappingToSave({ options }: Choices, mapping: Mapping): Mapping {
  const { date_order, element, match } = mapping.options;
  return { ...mapping, options: { date_order, element, match, ...options } };
}
