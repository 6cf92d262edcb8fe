import { NONE } from '../syntax';
import type { FieldSyntax, StructStatement } from '../syntax';
import { parseAnnotations } from './annotations';
import type { Cursor } from './cursor';
import { endStatement, skipStatement } from './recovery';

function parseField(cursor: Cursor): FieldSyntax {
  const { start } = cursor;
  const name = cursor.newName('the name of a field');
  cursor.expect('value');
  const type = cursor.name('a value type, such as `string`');
  const optional = cursor.accept('?');
  const annotations = parseAnnotations(cursor);
  return { name, type, optional, annotations, directives: NONE, range: cursor.since(start) };
}

export function parseStruct(cursor: Cursor): StructStatement {
  const { start } = cursor;
  cursor.expect('struct');
  cursor.dialects.add('typeql3');
  const name = cursor.newName('the name of a struct');
  const fields: FieldSyntax[] = [];
  let annotations: StructStatement['annotations'] = NONE;
  const incomplete = !cursor.attempt(() => {
    annotations = parseAnnotations(cursor);
    cursor.expect(':');
    cursor.commaSeparated(';', () => fields.push(parseField(cursor)));
    endStatement(cursor);
  });
  if (incomplete) skipStatement(cursor);
  const range = cursor.since(start);
  return { is: 'struct', name, fields, annotations, directives: NONE, incomplete, range };
}
