import { NONE } from '../syntax';
import type { FunctionStatement } from '../syntax';
import { parseAnnotations } from './annotations';
import { Body } from './body';
import type { Cursor } from './cursor';
import { parseReturn } from './outputs';
import { parseParameter, parsePipeline, parseSignatureType } from './pipeline';
import { atNewStatement, skipStatement } from './recovery';

type Signature = Pick<FunctionStatement, 'parameters' | 'returns' | 'stream' | 'annotations'>;

function parseSignature(body: Body, signature: Signature): void {
  const { cursor } = body;
  cursor.expect('(');
  if (!cursor.at(')')) {
    cursor.commaSeparated(')', () => signature.parameters.push(parseParameter(body)));
  }
  cursor.expect(')');
  cursor.expect('->');
  signature.stream = cursor.accept('{');
  cursor.commaSeparated(signature.stream ? '}' : ':', () =>
    signature.returns.push(parseSignatureType(body)),
  );
  if (signature.stream) cursor.expect('}');
  signature.annotations = parseAnnotations(cursor);
  cursor.expect(':');
}

function describeOutput(stream: boolean, count: number): string {
  const values = count === 1 ? 'one value' : `${count} values`;
  return stream ? `a stream with ${values} in each row` : values;
}

function parseCheckedReturn(body: Body, { stream, returns }: Signature): void {
  const { cursor } = body;
  const { start } = cursor;
  const given = parseReturn(body);
  if (given.stream === stream && given.values.length === returns.length) {
    given.values.forEach((value, position) => {
      const type = returns[position]!;
      if (!value || type.list) return;
      body.demand({ is: 'returns', variable: body.identify(value.name), type, range: value.range });
    });
    return;
  }
  const promised = describeOutput(stream, returns.length);
  const message = `The signature promises ${promised}, but this returns ${describeOutput(given.stream, given.values.length)}. Make them agree.`;
  cursor.error('return-mismatch', message, cursor.since(start));
}

function warnOfUnused({ cursor, unused }: Body): void {
  for (const { name, range } of unused.values()) {
    const message = `\`${name}\` is never used, which TypeDB refuses. Use it, or remove it.`;
    cursor.diagnostics.push({ severity: 'warning', code: 'unused-parameter', message, range });
  }
}

export function parseFunction(cursor: Cursor): FunctionStatement {
  const { start } = cursor;
  cursor.expect('fun');
  cursor.dialects.add('typeql3');
  const name = cursor.newName('the name of a function');
  const body = new Body(cursor);
  const signature: Signature = { parameters: [], returns: [], stream: false, annotations: NONE };
  let bodyStart = start;
  const complete = cursor.attempt(() => {
    parseSignature(body, signature);
    bodyStart = cursor.start;
    parsePipeline(body);
    parseCheckedReturn(body, signature);
    warnOfUnused(body);
  });
  if (!complete) {
    while (!atNewStatement(cursor) && !cursor.at('return')) cursor.advance();
    skipStatement(cursor);
  }
  const code = body.finish(start, bodyStart, complete);
  const { range } = code;
  return {
    is: 'function',
    name,
    ...signature,
    code,
    directives: NONE,
    incomplete: !complete,
    range,
  };
}
