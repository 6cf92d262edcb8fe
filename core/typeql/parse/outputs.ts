/** The parts of a pipeline that hand on variables which earlier parts have bound. */
import type { Ref } from '@/core/model';
import { REDUCERS } from '../keywords';
import type { Body } from './body';

export function parseVariables(body: Body, closer = ';'): Ref[] {
  const variables: Ref[] = [];
  body.cursor.commaSeparated(closer, () => variables.push(body.boundVariable()));
  return variables;
}

function parseReducer(body: Body): void {
  const { cursor } = body;
  if (!REDUCERS.has(cursor.text)) cursor.fail('a reducer, such as `count` or `sum($x)`');
  if (cursor.take().name === 'count' && !cursor.at('(')) return;
  cursor.expect('(');
  body.boundVariable();
  cursor.expect(')');
}

export function parseSelect(body: Body): void {
  body.keepOnly(parseVariables(body).map(({ name }) => name));
}

export function parseReduce(body: Body): void {
  const { cursor } = body;
  const assigned: string[] = [];
  cursor.commaSeparated('groupby', () => {
    assigned.push(cursor.text);
    body.variable();
    cursor.accept('?');
    cursor.expect('=');
    parseReducer(body);
  });
  const groups = cursor.accept('groupby') ? parseVariables(body) : [];
  body.keepOnly([...assigned, ...groups.map(({ name }) => name)]);
  body.exhaustCalls();
}

export function parseSort(body: Body): void {
  body.cursor.commaSeparated(';', () => {
    body.boundVariable();
    if (!body.cursor.accept('asc')) body.cursor.accept('desc');
  });
}

export interface Output {
  stream: boolean;
  /** One for each value: its variable, or undefined where it is computed. */
  values: (Ref | undefined)[];
}

export function parseReturn(body: Body): Output {
  const { cursor } = body;
  cursor.expect('return');
  const stream = cursor.accept('{');
  let values: Output['values'] = [];
  if (stream) {
    values = parseVariables(body, '}');
    cursor.expect('}');
  } else if (cursor.accept('first') || cursor.accept('last')) values = parseVariables(body);
  else if (cursor.accept('check')) values.push(undefined);
  else {
    if (cursor.is('variable')) cursor.fail('`first`, `last`, `{` or a reducer');
    cursor.commaSeparated(';', () => {
      parseReducer(body);
      values.push(undefined);
    });
  }
  if (!stream) body.exhaustCalls();
  if (!cursor.accept(';')) cursor.missing(';');
  return { stream, values };
}
