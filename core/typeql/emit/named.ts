import { domainOfType, NO_RANGE } from '@/core/model';
import type { FunctionDefinition, Metadata, Struct } from '@/core/model';
import { readFunction } from '../embedded';
import { hiddenType } from './constraints';
import { Phrase } from './phrase';
import type { Writer } from './writer';

export function printStruct(writer: Writer, struct: Struct): string {
  const { labels, model } = writer;
  const label = labels.struct(struct.name);
  writer.relabelled(struct.name, label);
  const fields = struct.fields.map((field) => {
    const domain = domainOfType(model.schema, field.type);
    const own = labels.field(field.name);
    const phrase = new Phrase(
      `${own} value ${labels.valueType(domain)}${field.optional ? '?' : ''}`,
    );
    return phrase.comment('type', hiddenType(writer, domain)).define(field, own, true);
  });
  return writer.statement(
    new Phrase(`struct ${label}`).define(struct, label, true),
    [],
    fields,
    ':',
  );
}

/** What `all` says that `said` does not. */
function beyond(all: Metadata, said: Metadata = {}): Metadata {
  const entries = Object.entries(all).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(said[key as keyof Metadata]),
  );
  return Object.fromEntries(entries);
}

/** Its text as written. The comments add what the text's own annotations leave out. */
export function printFunction(writer: Writer, definition: FunctionDefinition): string {
  const { text } = definition.code;
  const written = readFunction(text, () => NO_RANGE).value;
  const metadata = beyond(definition.metadata, written?.metadata);
  const head = new Phrase('').define(
    { ...definition, metadata },
    written?.name ?? definition.name,
    true,
  );
  return writer.lines(head, text);
}
