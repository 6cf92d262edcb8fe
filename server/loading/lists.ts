/** Finds what parts the values in a column that holds many. */
import { readValue, rolesOf } from '@/core/loading';
import type { ColumnRule, LoadOptions, Mapping } from '@/core/loading';
import { isMany } from '@/core/model';
import type { Model } from '@/core/model';
import { layoutOf } from '@/core/targets';
import type { StoredProperty } from '@/core/targets';
import { listItems } from './read/json-row';
import type { Row } from './read/rows';

const SURE_SEPARATORS = ['###', ';', '|'];
const WORDS_BY_COMMAS = /^[^\s,]+(, ?[^\s,]+)+$/;
const SURNAME_FIRST = /^\p{Lu}\p{Ll}[^\s,]*, \p{Lu}[^\s,]*$/u;

/** A comma is as often a part of one value, as in `Lima, Ana`, an address or `1,5`. */
function isPartedByCommas(
  texts: string[],
  stored: StoredProperty | undefined,
  options: LoadOptions,
): boolean {
  const { base = 'string', property } = stored ?? {};
  const choices = property?.domain.values;
  const fits = (text: string): boolean =>
    base === 'string' ? choices!.includes(text) : readValue(base, text, options) !== undefined;
  if (base === 'string' && !choices) {
    const areWords = texts.every((text) => WORDS_BY_COMMAS.test(text));
    return areWords && texts.some((text) => !SURNAME_FIRST.test(text));
  }
  return texts.some((text) => !fits(text) && text.split(',').every((part) => fits(part.trim())));
}

/** Gives a separator to the columns of many values: that of the option, or one that `sample` shows. */
export function withListSeparators(model: Model, mapping: Mapping, sample: Row[]): Mapping {
  const type = layoutOf(model).types.get(mapping.type);
  if (!type) return mapping;
  const { options } = mapping;

  function shownSeparator(column: string, stored?: StoredProperty): string | undefined {
    const texts = sample.flatMap(({ cells }) => {
      const cell = cells.get(column);
      return typeof cell === 'string' && !listItems(cell) ? cell : [];
    });
    const sure = SURE_SEPARATORS.find((mark) => texts.some((text) => text.includes(mark)));
    const withCommas = texts.filter((text) => text.includes(','));
    return sure ?? (isPartedByCommas(withCommas, stored, options) ? ',' : undefined);
  }

  const separated = (rule: ColumnRule, stored?: StoredProperty): ColumnRule => ({
    ...rule,
    separator: rule.separator ?? options.list_separator ?? shownSeparator(rule.column, stored),
  });
  const listRoles = rolesOf(type)
    .filter(isMany)
    .map(({ name }) => name);
  return {
    ...mapping,
    columns: mapping.columns.map((rule) => {
      const stored = type.properties.get(rule.property);
      return stored?.many && stored.base !== 'json' ? separated(rule, stored) : rule;
    }),
    players: mapping.players.map((rule) =>
      listRoles.includes(rule.role)
        ? { ...rule, by: rule.by.map((part) => separated(part)) }
        : rule,
    ),
  };
}
