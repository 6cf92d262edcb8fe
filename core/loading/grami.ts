/** GraMi's data and processor configuration files, read as mappings. */
import { z } from 'zod';
import type { ColumnRule, Mapping, PlayerRule } from './mapping';

const named = <Value extends z.ZodType>(
  value: Value,
): z.ZodDefault<z.ZodRecord<z.ZodString, Value>> => z.record(z.string(), value).default({});

const ATTRIBUTE = z.object({ attributeType: z.string(), required: z.boolean().optional() });
const PLAYER = z.object({
  playerType: z.string(),
  roleType: z.string(),
  uniquePlayerId: z.string(),
  required: z.boolean().optional(),
});
const RELATION_PLAYER = PLAYER.omit({ uniquePlayerId: true }).extend({
  matchByAttribute: named(ATTRIBUTE),
  matchByPlayer: named(PLAYER),
});
const PROCESSOR = z.object({
  processor: z.string(),
  processorType: z.string(),
  schemaType: z.string(),
  conceptGenerators: z.object({
    attributes: named(ATTRIBUTE),
    players: named(PLAYER),
    relationPlayers: named(RELATION_PLAYER),
  }),
});
const COLUMN = z.object({
  columnName: z.string(),
  generator: z.string(),
  listSeparator: z.string().optional(),
  match: z.boolean().optional(),
  preprocessor: z
    .object({
      type: z.literal('regex'),
      params: z.object({ regexMatch: z.string(), regexReplace: z.string() }),
    })
    .optional(),
});
const RELATION_COLUMN = COLUMN.partial({ columnName: true }).extend({
  matchByAttribute: z.string().optional(),
  columnNames: z.array(z.string()).default([]),
  matchByPlayers: z.array(z.string()).default([]),
});
const ENTRY = z.object({
  dataPath: z.string(),
  separator: z.string().optional(),
  processor: z.string(),
  attributes: z.array(COLUMN).default([]),
  players: z.array(COLUMN).default([]),
  relationPlayers: z.array(RELATION_COLUMN).default([]),
});

type Column = Pick<z.infer<typeof COLUMN>, 'columnName' | 'listSeparator' | 'preprocessor'>;
type Processor = z.infer<typeof PROCESSOR>;

export interface GramiStep {
  name: string;
  dataPath: string;
  mapping: Mapping;
}

function parse<Shape extends z.ZodType>(shape: Shape, text: string, what: string): z.infer<Shape> {
  try {
    return shape.parse(JSON.parse(text));
  } catch (cause) {
    const reason = cause instanceof z.ZodError ? z.prettifyError(cause) : (cause as Error).message;
    throw new Error(`GraMi's ${what} configuration cannot be read: ${reason}`, { cause });
  }
}

function lookUp<Value>(generators: Record<string, Value>, name: string, entry: string): Value {
  if (Object.hasOwn(generators, name)) return generators[name]!;
  throw new Error(`"${entry}" names the generator "${name}", which its processor lacks.`);
}

function columnRule(
  property: string,
  { columnName, listSeparator, preprocessor }: Column,
): ColumnRule {
  const params = preprocessor?.params;
  const replace = params && { pattern: params.regexMatch, by: params.regexReplace };
  // GraMi splits by a regular expression, so a `|` is written escaped.
  const separator = listSeparator?.replace(/\\(\W)/g, '$1') || undefined;
  return { property, column: columnName, separator, replace };
}

function playerRule(player: z.infer<typeof PLAYER>, column: Column): PlayerRule {
  const { roleType: role, playerType: type, uniquePlayerId, required } = player;
  return { role, type, required, by: [columnRule(uniquePlayerId, column)] };
}

function relationRule(
  name: string,
  processor: Processor,
  column: z.infer<typeof RELATION_COLUMN>,
): PlayerRule {
  const generator = lookUp(processor.conceptGenerators.relationPlayers, column.generator, name);
  const { roleType: role, playerType: type, required } = generator;
  const { matchByAttribute, columnName = '', columnNames, matchByPlayers } = column;
  if (matchByAttribute !== undefined) {
    const { attributeType } = lookUp(generator.matchByAttribute, matchByAttribute, name);
    return { role, type, required, by: [columnRule(attributeType, { ...column, columnName })] };
  }
  const through = matchByPlayers.map((player, at) =>
    playerRule(lookUp(generator.matchByPlayer, player, name), {
      columnName: columnNames[at] ?? '',
    }),
  );
  return { role, type, required, by: [], through };
}

function mappingOf(name: string, entry: z.infer<typeof ENTRY>, processor: Processor): Mapping {
  const { attributes, players } = processor.conceptGenerators;
  const columns = entry.attributes.map((column) => {
    const { attributeType, required } = lookUp(attributes, column.generator, name);
    return { ...columnRule(attributeType, column), required };
  });
  const matched = columns.filter((_, at) => entry.attributes[at]!.match);
  const match = matched.map(({ property }) => property).join(',');
  return {
    type: processor.schemaType,
    mode: processor.processorType.startsWith('append') ? 'append' : 'upsert',
    columns,
    players: [
      ...entry.players.map((column) => playerRule(lookUp(players, column.generator, name), column)),
      ...entry.relationPlayers.map((column) => relationRule(name, processor, column)),
    ],
    options: { ...(entry.separator && { separator: entry.separator }), ...(match && { match }) },
    everyMatch: true,
  };
}

/** Which of GraMi's two files a text is, if either. */
export function gramiKind(text: string): 'data' | 'processor' | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  if (/"processors"\s*:/.test(text) && /"conceptGenerators"\s*:/.test(text)) return 'processor';
  return /"dataPath"\s*:/.test(text) && /"processor"\s*:/.test(text) ? 'data' : undefined;
}

/** Throws an error that names the entry at fault. */
export function readGrami(dataText: string, processorText: string): GramiStep[] {
  const entries = parse(z.record(z.string(), ENTRY), dataText, 'data');
  const { processors } = parse(
    z.object({ processors: z.array(PROCESSOR) }),
    processorText,
    'processor',
  );
  return Object.entries(entries).map(([name, entry]) => {
    const processor = processors.find((known) => known.processor === entry.processor);
    if (!processor)
      throw new Error(`"${name}" names the processor "${entry.processor}", which is not defined.`);
    return { name, dataPath: entry.dataPath, mapping: mappingOf(name, entry, processor) };
  });
}
