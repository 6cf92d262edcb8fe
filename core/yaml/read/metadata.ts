import { canonicalValue, SENSITIVITIES } from '@/core/model';
import type { Definition, Metadata, Skos, SourceRange } from '@/core/model';
import { SKOS, STATUSES } from '../keys/common';
import type { DEFINITION_KEYS, METADATA_KEYS } from '../keys/common';
import type { YamlEntry, YamlScalar } from '../tree/nodes';
import { toJson } from './json';
import { isStated } from './reader';
import type { Fields, Reader } from './reader';

export type MetadataFields = Fields<keyof typeof METADATA_KEYS>;
export type DefinitionFields = Fields<keyof typeof DEFINITION_KEYS>;

function readSkos(reader: Reader, outer: MetadataFields): Skos | undefined {
  const fields = reader.fields(outer.skos, SKOS);
  const iris = (key: 'exact_match' | 'close_match'): string[] =>
    [fields[key], outer[key]].flatMap((entry) => reader.each(entry, (item) => reader.text(item)));
  const skos: Skos = {};
  const [concept, scheme] = [reader.flag(fields.concept), reader.text(fields.scheme)];
  const [exactMatch, closeMatch] = [iris('exact_match'), iris('close_match')];
  if (concept) skos.concept = true;
  if (scheme !== undefined) skos.scheme = scheme;
  if (exactMatch.length > 0) skos.exactMatch = exactMatch;
  if (closeMatch.length > 0) skos.closeMatch = closeMatch;
  return Object.keys(skos).length > 0 ? skos : undefined;
}

function readDeprecation(reader: Reader, fields: MetadataFields): boolean {
  const status = reader.choice(fields.status, STATUSES);
  const deprecated = reader.flag(fields.deprecated);
  if (status && deprecated !== undefined && deprecated !== (status === 'deprecated')) {
    const message = '`deprecated` says the opposite of `status`. Keep one of the two.';
    reader.error('conflicting-keys', message, fields.deprecated!.key);
  }
  return status === 'deprecated' || deprecated === true;
}

function readSunset(reader: Reader, entry: YamlEntry): string | undefined {
  const text = reader.text(entry);
  if (text === undefined) return undefined;
  return canonicalValue('date', text) ?? reader.expected(entry, 'a date such as 2027-06-01');
}

/** Free keys and values. A value that is a map or a list is kept as JSON. */
export function readAnnotations(reader: Reader, entry: YamlEntry | undefined): [string, string][] {
  return reader
    .named(entry, 'keys and values')
    .map(({ key, value }) => [
      key.text,
      value.kind === 'scalar' ? value.text : toJson(reader, value),
    ]);
}

export function readMetadata(reader: Reader, fields: MetadataFields): Metadata {
  const metadata: Metadata = {};
  if (isStated(fields.display_name)) metadata.displayName = reader.text(fields.display_name);
  // A block of text ends in a line break that means nothing.
  if (isStated(fields.description)) {
    const { value } = fields.description;
    const text = reader.text(fields.description);
    metadata.description =
      value.kind === 'scalar' && value.style === 'block' ? text?.trimEnd() : text;
  }
  if (isStated(fields.steward)) metadata.steward = reader.text(fields.steward);
  if (isStated(fields.sensitivity)) {
    metadata.sensitivity = reader.choice(fields.sensitivity, SENSITIVITIES);
  }
  if ((fields.status || fields.deprecated) && readDeprecation(reader, fields)) {
    metadata.deprecated = true;
  }
  if (isStated(fields.sunset)) metadata.sunset = readSunset(reader, fields.sunset);
  if (fields.skos || fields.exact_match || fields.close_match) {
    const skos = readSkos(reader, fields);
    if (skos) metadata.skos = skos;
  }
  if (fields.annotations) {
    const annotations = readAnnotations(reader, fields.annotations);
    if (annotations.length > 0) metadata.annotations = Object.fromEntries(annotations);
  }
  return metadata;
}

export function readDefinition(
  reader: Reader,
  name: YamlScalar,
  range: SourceRange,
  fields: DefinitionFields,
): Definition {
  reader.checkName(name);
  return {
    name: name.text,
    nameRange: reader.innerRange(name),
    range,
    metadata: readMetadata(reader, fields),
    renamedFrom: reader.ref(fields.renamed_from),
  };
}
