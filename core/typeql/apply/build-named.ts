import { baseTypeNamed } from '@/core/model';
import type { FunctionDefinition, Ref, Rule, Struct, StructField } from '@/core/model';
import type { FieldSyntax, FunctionStatement, NamedStatement } from '../syntax';
import { checkPlace } from './annotations';
import { commentsOf } from './comments';
import type { Comments, Reporter } from './comments';
import type { Drafts } from './drafts';
import { readDefinition } from './metadata';
import { commentedName, withModelNames } from './relabel';

/** The model's name for a struct, or for a base type in any of its spellings. */
export function valueTypeRef(drafts: Drafts, written: Ref, comments?: Comments): Ref {
  const { name, range } = comments?.ref('type') ?? written;
  const struct = drafts.named.struct.get(name);
  const modelName = struct ? (commentedName(struct) ?? name) : (baseTypeNamed(name) ?? name);
  return modelName === written.name ? written : { name: modelName, range };
}

function buildField(drafts: Drafts, field: FieldSyntax): StructField {
  for (const annotation of field.annotations) checkPlace(drafts, annotation, 'struct');
  const comments = commentsOf(drafts, field, 'field');
  return {
    ...readDefinition(field.name, field.range, field.annotations, comments),
    type: valueTypeRef(drafts, field.type, comments),
    optional: field.optional,
  };
}

export function buildFunction(
  reporter: Reporter,
  statement: FunctionStatement,
): FunctionDefinition {
  const { name, range, annotations, parameters, returns, stream, code, incomplete } = statement;
  const comments = commentsOf(reporter, statement, 'function');
  const definition = readDefinition(name, range, annotations, comments);
  return { kind: 'function', ...definition, parameters, returns, stream, code, incomplete };
}

export function buildNamed(
  drafts: Drafts,
  statement: NamedStatement,
): Struct | FunctionDefinition | Rule {
  const { name, range, annotations } = statement;
  for (const annotation of annotations) {
    checkPlace(drafts, annotation, statement.is === 'struct' ? 'struct' : 'fun');
  }
  if (statement.is === 'function') {
    return buildFunction(drafts, { ...statement, code: withModelNames(drafts, statement.code) });
  }
  const definition = readDefinition(
    name,
    range,
    annotations,
    commentsOf(drafts, statement, 'struct'),
  );
  if (statement.is === 'rule') return { kind: 'rule', ...definition, code: statement.code };
  const fields = statement.fields.map((field) => buildField(drafts, field));
  return { kind: 'struct', ...definition, fields, incomplete: statement.incomplete };
}
