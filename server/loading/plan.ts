/** Works out all of how a file is to be loaded before anything is written. */
import { columnRulesOf, columnsNamed, completeMapping, findableProperties } from '@/core/loading';
import { guessType, joinCompositeKeys, mappingFaults, mappingOfSource } from '@/core/loading';
import { optionFaults, rolesOf, setOption, withColumnNames } from '@/core/loading';
import type { Mapping, PlayerRule } from '@/core/loading';
import { allTypes, findType } from '@/core/model';
import type { Model } from '@/core/model';
import { identifiersOf, layoutOf } from '@/core/targets';
import { closestName, didYouMean } from '@/core/text';
import { StudioError } from '@/server/platform';
import { withListSeparators } from './lists';
import { unreadable } from './read/rows';
import type { Row } from './read/rows';
import { openTable } from './read/table';
import type { DataFile, Table } from './read/table';
import type { LoadRequest } from './request';
import { SAMPLED_ROWS, settleSpellings } from './survey';
import type { Problem } from './survey';

const MOST_COLUMNS = 2000;

export interface Plan {
  mapping: Mapping;
  columns: string[];
  sample: Row[];
  /** While there is one, the file cannot be loaded. */
  problems: Problem[];
}

/** A player that is given by its column alone is of the role's first type, and found by its key. */
function withPlayerDefaults(model: Model, link: string, rule: PlayerRule): PlayerRule {
  const { types } = layoutOf(model);
  const role = model.linkTypes.get(link)?.roles.get(rule.role);
  const type = rule.type || (role?.players[0]?.name ?? '');
  const [key = ''] = types.has(type) ? (identifiersOf(types.get(type)!)[0] ?? []) : [];
  return {
    ...rule,
    type,
    by: rule.by.map((part) => ({ ...part, property: part.property || key })),
  };
}

function requestedMapping(model: Model, request: LoadRequest): Mapping {
  const sources = model.schema.elements.source;
  const source = request.source === undefined ? undefined : sources.get(request.source);
  if (request.source !== undefined && !source) {
    const hint = didYouMean(closestName(request.source, sources.keys()));
    throw new StudioError('NOT_FOUND', `Main has no source \`${request.source}\`.${hint}`);
  }
  const saved = source && mappingOfSource(model, source);
  const type = saved?.type ?? request.type ?? '';
  const columns = request.columns ?? [];
  const players = (request.players ?? []).map((rule) => withPlayerDefaults(model, type, rule));
  // What is given beside a source overrides it rule by rule.
  const kept = request.isExact && (request.columns ?? request.players) ? undefined : saved;
  const otherColumns = kept?.columns.filter(
    ({ property }) => !columns.some((rule) => rule.property === property),
  );
  const otherPlayers = kept?.players.filter(
    ({ role }) => !players.some((rule) => rule.role === role),
  );
  return {
    type,
    mode: request.mode ?? saved?.mode ?? 'upsert',
    columns: [...(otherColumns ?? []), ...columns],
    players: [...(otherPlayers ?? []), ...joinCompositeKeys(model, players)],
    options: { ...saved?.options, ...request.options },
    everyMatch: request.everyMatch,
  };
}

function expectedNames(model: Model, mapping: Mapping): string[] {
  const own = findType(model, mapping.type);
  const members = (own ? [own] : allTypes(model)).flatMap(({ name, properties }) => [
    ...properties.keys(),
    ...rolesOf(layoutOf(model).types.get(name)!).flatMap((role) => [
      role.name,
      ...role.players.flatMap((player) => [
        player.name,
        ...findableProperties(model, player.name).keys(),
      ]),
    ]),
  ]);
  return [...members, ...columnRulesOf(mapping).map(({ column }) => column)];
}

/** JSON and XML are read to their end: any row may bring a column, and a cut file is refused whole. */
async function readColumns(table: Table): Promise<Pick<Plan, 'columns' | 'sample'>> {
  const columns = new Set(table.columns);
  const sample: Row[] = [];
  for await (const { rows } of table.rows()) {
    for (const row of rows) {
      if (sample.length < SAMPLED_ROWS) sample.push(row);
      for (const name of row.cells.keys()) if (columns.size < MOST_COLUMNS) columns.add(name);
    }
    if (table.columns && sample.length >= SAMPLED_ROWS) break;
  }
  const { element } = table.options;
  if (element && sample.length === 0)
    throw unreadable(`The file has no rows under \`${element}\`.`, 'element');
  const [first] = sample;
  if (columns.size === 0 && first?.fault)
    throw unreadable(`Line ${first.line}: ${first.fault.cause}`);
  return { columns: [...columns], sample };
}

function list(names: string[]): string {
  return names
    .slice(0, 30)
    .map((name) => `\`${name}\``)
    .join(', ');
}

/** Two columns of one name matter only where that name is loaded. */
function repeatedColumns(mapping: Mapping, { repeated = [], options }: Table): Problem[] {
  const twice = columnRulesOf(mapping).find(({ column }) => repeated.includes(column));
  if (!twice) return [];
  const advice = `Rename one. If that line is not the header: ${setOption('header_line')}.`;
  const message = `Line ${options.header_line} has two columns named \`${twice.column}\`. ${advice}`;
  return [{ message, option: 'header_line' }];
}

function missingColumns(mapping: Mapping, columns: string[], table: Table): Problem[] {
  const named = [...new Set(columnRulesOf(mapping).map(({ column }) => column))];
  const missing = named.filter((column) => !columns.includes(column));
  // In JSON and XML, a column that no row has a value for does not show.
  if (missing.length === 0 || (!table.columns && missing.length < named.length)) return [];
  return [
    { message: `The file has no column ${list(missing)}. It has ${list(columns) || 'none'}.` },
  ];
}

export async function planLoad(model: Model, file: DataFile, request: LoadRequest): Promise<Plan> {
  const requested = requestedMapping(model, request);
  const [optionFault] = optionFaults(requested.options);
  if (optionFault) throw new StudioError('BAD_REQUEST', optionFault);
  const names = expectedNames(model, requested);
  const table = await openTable(file, requested.options, { type: requested.type, names });
  const { sample, columns: found } = await readColumns(table);
  // An empty list names no column, and lacks none.
  const columns = table.columns || sample.length > 0 ? found : [...new Set(names)];

  const type = requested.type || (guessType(model, file.name, columns) ?? '');
  const given = withColumnNames({ ...requested, type, options: table.options }, (name) => {
    const [column = name, other] = columnsNamed(columns, name);
    return other === undefined ? column : name;
  });
  const isExact = request.isExact ?? given.options.other_columns === 'ignore';
  const mapping = withListSeparators(
    model,
    isExact ? given : completeMapping(model, given, columns),
    isExact ? [] : sample,
  );
  const faults = type ? mappingFaults(model, mapping) : ['Choose the type that the rows become.'];
  const has = columns.length > 0 ? ` The file has ${list(columns)}.` : '';
  const problems = [
    ...faults.map((fault, at) => ({
      message: at === 0 && fault.startsWith('No column') ? fault + has : fault,
    })),
    ...repeatedColumns(mapping, table),
    ...missingColumns(mapping, columns, table),
  ];
  if (problems.length > 0) return { mapping, columns, sample, problems };
  const settled = await settleSpellings(model, mapping, table);
  return {
    mapping: { ...mapping, options: settled.options },
    columns,
    sample,
    problems: settled.problems,
  };
}
