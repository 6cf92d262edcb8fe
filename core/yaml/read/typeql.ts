/** Functions, rules and queries, which YAML holds as text. */
import type { Definition, Diagnostic, FunctionDefinition, Rule, TypeqlText } from '@/core/model';
import { readFunction, readQuery, readRule } from '@/core/typeql';
import type { Locate } from '@/core/typeql';
import type { FUNCTION, RULE } from '../keys/types';
import type { YamlEntry } from '../tree/nodes';
import { textLocator } from '../tree/text-offsets';
import { quote } from './reader';
import type { FieldsOf, Reader } from './reader';

function readEmbedded<Value>(
  reader: Reader,
  entry: YamlEntry | undefined,
  read: (text: string, locate: Locate) => { value: Value; diagnostics: Diagnostic[] },
): Value | undefined {
  const scalar = reader.scalar(entry, 'TypeQL, as a block of text after `|`');
  if (!scalar) return undefined;
  const spanOf = textLocator(reader.file.text, scalar);
  const { value, diagnostics } = read(scalar.text, (start, end) =>
    reader.range(spanOf(start, end)),
  );
  for (const diagnostic of diagnostics) reader.diagnostics.push(diagnostic);
  return value;
}

export function readFunctionElement(
  reader: Reader,
  fields: FieldsOf<typeof FUNCTION>,
  definition: Definition,
): FunctionDefinition | undefined {
  const parsed = readEmbedded(reader, fields.typeql, readFunction);
  if (!parsed) return undefined;
  const { name } = definition;
  if (parsed.name !== name) {
    const message = `This function is called ${quote(name)} above. Give it one name.`;
    const fix = {
      title: `Change to \`${name}\``,
      edits: [{ range: parsed.nameRange, text: name }],
    };
    reader.error('conflicting-keys', message, parsed.nameRange, [fix]);
  }
  return {
    ...parsed,
    ...definition,
    metadata: { ...parsed.metadata, ...definition.metadata },
    renamedFrom: definition.renamedFrom ?? parsed.renamedFrom,
    incomplete: parsed.incomplete || undefined,
  };
}

export function readRuleElement(
  reader: Reader,
  fields: FieldsOf<typeof RULE>,
  definition: Definition,
): Rule | undefined {
  const code = readEmbedded(reader, fields.typeql, readRule);
  return code && { kind: 'rule', ...definition, code };
}

export function readQueries(reader: Reader, entry: YamlEntry | undefined): TypeqlText[] {
  return reader.each(entry, (item) => readEmbedded(reader, item, readQuery));
}
