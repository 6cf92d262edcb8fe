import { findableProperties, needsPlayer, rolesOf } from '@/core/loading';
import type { Mapping } from '@/core/loading';
import { allTypes, findType, isMany, isRequired } from '@/core/model';
import type { BaseType, Model } from '@/core/model';
import { layoutOf } from '@/core/targets';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { snapshotOf } from '@/server/schemas';
import { planLoad } from './plan';
import type { Plan } from './plan';
import { cellText } from './read/rows';
import type { Fault } from './read/rows';
import type { LoadRequest } from './request';
import type { Problem } from './survey';
import { requireUpload } from './uploads';
import { rowReader } from './write/cells';
import { Rejection } from './write/rejection';

const SHOWN_ROWS = 8;
const SHOWN_LENGTH = 200;

/** What the columns of a file can fill. */
export interface Members {
  properties: { name: string; base: BaseType; many: boolean; required: boolean }[];
  roles: {
    name: string;
    required: boolean;
    /** It has several players, or one whose key has several parts. */
    takesMoreColumns: boolean;
    finders: { type: string; property: string }[];
  }[];
}

export interface Preview extends Members {
  fileName: string;
  /** Absent where the file cannot be read. */
  mapping?: Mapping;
  columns: string[];
  rows: { line: number; cells: string[]; fault?: Fault }[];
  problems: Problem[];
}

export interface LoadTargets {
  types: { name: string; isLink: boolean }[];
  sources: { name: string; type: string }[];
}

function membersOf(model: Model, name: string): Members {
  const type = layoutOf(model).types.get(name);
  return {
    properties: [...(type?.properties.values() ?? [])].map(({ name, base, many, property }) => ({
      name,
      base,
      many,
      required: isRequired(property) && property.default === undefined,
    })),
    roles: (type ? rolesOf(type) : []).map((role) => ({
      name: role.name,
      required: needsPlayer(type!, role),
      takesMoreColumns:
        isMany(role) ||
        role.players.some((player) =>
          findType(model, player.name)?.keys.some((key) => key.length > 1),
        ),
      finders: role.players.flatMap((player) =>
        [...findableProperties(model, player.name).values()]
          .toSorted((a, b) => Number(b.identifying) - Number(a.identifying))
          .map((property) => ({ type: player.name, property: property.name })),
      ),
    })),
  };
}

function shownRows(model: Model, { mapping, columns, sample, problems }: Plan): Preview['rows'] {
  const read = problems.length === 0 ? rowReader(model, mapping) : undefined;
  return sample.slice(0, SHOWN_ROWS).map((row) => {
    const result = read?.(row);
    const cells = columns.map((name) => cellText(row.cells.get(name)).slice(0, SHOWN_LENGTH));
    return { line: row.line, cells, fault: result instanceof Rejection ? result : row.fault };
  });
}

export async function previewLoad(context: SpaceContext, request: LoadRequest): Promise<Preview> {
  const upload = await requireUpload(context, request.upload);
  const { model } = await snapshotOf(context);
  const fileName = upload.name;
  try {
    const plan = await planLoad(model, { ...upload, xsd: request.xsd }, request);
    const { mapping, columns, problems } = plan;
    return {
      fileName,
      mapping,
      columns,
      problems,
      rows: shownRows(model, plan),
      ...membersOf(model, mapping.type),
    };
  } catch (error) {
    if (!(error instanceof StudioError)) throw error;
    const problems = [{ message: error.message, ...error.details }];
    return { fileName, columns: [], problems, rows: [], properties: [], roles: [] };
  }
}

export async function listTargets(context: SpaceContext): Promise<LoadTargets> {
  const { model } = await snapshotOf(context);
  const byName = (a: { name: string }, b: { name: string }): number => a.name.localeCompare(b.name);
  const sources = [...model.schema.elements.source.values()];
  return {
    types: allTypes(model)
      .map(({ name, kind }) => ({ name, isLink: kind === 'linkType' }))
      .sort(byName),
    sources: sources.map(({ name, type }) => ({ name, type: type.name })).sort(byName),
  };
}
