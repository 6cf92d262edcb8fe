import { NAMING_CONVENTIONS, TIERS } from '@/core/model';
import type { ApprovalCounts, Ontology, Settings } from '@/core/model';
import { APPROVAL_COUNTS, APPROVALS, CONVENTIONS, FORMAT_VERSION } from '../keys/settings';
import { MASKED_LEVELS, MASKING, NAMED_KINDS, NAMING, ONTOLOGY, SETTINGS } from '../keys/settings';
import type { YamlEntry, YamlMap } from '../tree/nodes';
import { readMetadata } from './metadata';
import type { Reader } from './reader';

/** The same object without what is undefined, or undefined when nothing is left. */
function stated<Value extends object>(value: Value): Value | undefined {
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Value) : undefined;
}

function readNaming(reader: Reader, entry: YamlEntry | undefined): Settings['naming'] {
  const fields = reader.fields(entry, NAMING);
  const nested = reader.fields(fields.conventions, CONVENTIONS);
  const general = reader.choice(fields.convention, NAMING_CONVENTIONS);
  const conventions = [...NAMED_KINDS].map(([key, kind]) => {
    if (fields[key] && nested[key]) reader.duplicate(fields[key].key, nested[key].key);
    return [kind, reader.choice(nested[key] ?? fields[key], NAMING_CONVENTIONS) ?? general];
  });
  const prefixes = fields.reserved_prefixes;
  return stated({
    conventions: stated(Object.fromEntries(conventions)),
    reservedPrefixes: prefixes && reader.each(prefixes, (item) => reader.text(item)),
  });
}

function readCounts(reader: Reader, entry: YamlEntry | undefined): ApprovalCounts | undefined {
  const { stewards, architects } = reader.fields(entry, APPROVAL_COUNTS);
  return stated({ stewards: reader.count(stewards), architects: reader.count(architects) });
}

export function readSettings(reader: Reader, map: YamlMap): Settings {
  const fields = reader.fieldsOfMap(map, SETTINGS);
  const format = reader.count(fields.format) ?? FORMAT_VERSION;
  if (format !== FORMAT_VERSION) {
    const message = `This version of EOM Studio reads format ${FORMAT_VERSION}, not ${format}.`;
    reader.error('unsupported-format', message, fields.format!.value);
  }
  const approvals = reader.fields(fields.approvals, APPROVALS);
  const masking = reader.fields(fields.masking, MASKING);
  return {
    ...stated({
      tier: reader.choice(fields.tier, TIERS),
      naming: readNaming(reader, fields.naming),
      approvals: stated({
        nonBreaking: readCounts(reader, approvals.non_breaking),
        breaking: readCounts(reader, approvals.breaking),
      }),
      masking: stated({ from: reader.choice(masking.from, MASKED_LEVELS) }),
    }),
    range: reader.range(map),
  };
}

export function readOntology(reader: Reader, map: YamlMap): Ontology {
  const fields = reader.fieldsOfMap(map, ONTOLOGY);
  const folders = reader.file.path.split('/').slice(0, -1);
  return {
    name: reader.text(fields.ontology) ?? folders.at(-1) ?? 'ontology',
    directory: folders.join('/'),
    version: reader.text(fields.version),
    metadata: readMetadata(reader, fields),
    range: reader.range(map),
  };
}

/** A grai.build project is an Ontology. The rest of its manifest configures that tool alone. */
export function readGraiManifest(reader: Reader, map: YamlMap): Ontology {
  const entries = map.entries.filter(({ key }) => /^(name|version|description)$/.test(key.text));
  return readOntology(reader, { ...map, entries });
}
