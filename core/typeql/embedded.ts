/** Readers for the pieces of TypeQL that YAML holds as text. */
import { createSchema } from '@/core/model';
import type { Diagnostic, FunctionDefinition, TypeqlText } from '@/core/model';
import { buildFunction } from './apply/build-named';
import { Drafts } from './apply/drafts';
import { Body } from './parse/body';
import { Cursor } from './parse/cursor';
import type { Locate } from './parse/cursor';
import { parseFunction } from './parse/function';
import { parsePipeline } from './parse/pipeline';
import { parseRuleCode } from './parse/rule';

export interface Read<Value> {
  value: Value;
  diagnostics: Diagnostic[];
}

function expectEnd(cursor: Cursor): void {
  if (cursor.diagnostics.length === 0 && !cursor.is('end')) cursor.unexpected('nothing more');
}

/** A whole definition, from `fun` on. There is no value when not even its name can be read. */
export function readFunction(text: string, locate: Locate): Read<FunctionDefinition | undefined> {
  const cursor = new Cursor(text, locate);
  const drafts = new Drafts(createSchema());
  let value: FunctionDefinition | undefined;
  cursor.accept('define');
  cursor.attempt(() => (value = buildFunction(drafts, parseFunction(cursor))));
  expectEnd(cursor);
  return {
    value,
    diagnostics: [...cursor.diagnostics, ...cursor.errorsIfModern, ...drafts.diagnostics],
  };
}

/** `when { … } then { … }` */
export function readRule(text: string, locate: Locate): Read<TypeqlText> {
  const cursor = new Cursor(text, locate);
  const value = parseRuleCode(cursor);
  cursor.accept(';');
  expectEnd(cursor);
  return { value, diagnostics: cursor.diagnostics };
}

/** A pipeline, perhaps after functions of its own. */
export function readQuery(text: string, locate: Locate): Read<TypeqlText> {
  const cursor = new Cursor(text, locate);
  const { start } = cursor;
  const body = new Body(cursor);
  const own = new Set<string>();
  const complete = cursor.attempt(() => {
    while (cursor.accept('with')) {
      const { name, code } = parseFunction(cursor);
      own.add(name.name);
      for (const usage of code.uses) body.uses.push(usage);
    }
    parsePipeline(body, true);
    if (cursor.accept('end')) cursor.expect(';');
  });
  expectEnd(cursor);
  const code = body.finish(start, start, complete);
  const uses = code.uses.filter(({ of, name }) => of !== 'function' || !own.has(name));
  // Text that could not be read is kept whole all the same.
  const value = { ...code, uses, text: cursor.is('end') ? code.text : text.trim() };
  return { value, diagnostics: cursor.diagnostics };
}
