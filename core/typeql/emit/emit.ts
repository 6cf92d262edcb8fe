import { allElements, findType, KIND_LABELS } from '@/core/model';
import type { EffectiveType, Element, Model } from '@/core/model';
import { printLocalAttributes, printSharedProperty } from './attributes';
import type { TypeqlLabels } from './labels';
import { printFunction, printStruct } from './named';
import { commentedKey, ownsPhrases } from './owns';
import { Phrase } from './phrase';
import { playsPhrases, relatesPhrase } from './roles';
import { Writer } from './writer';

export interface EmitOptions {
  /**
   * For a TypeDB server: interfaces and value types are written out, and there are no comments.
   * Otherwise the text, read together with `rest`, gives the same model again.
   */
  standalone?: boolean;
}

export interface EmittedTypeql {
  /** One `define` query. */
  text: string;
  /** The same in pieces. An attribute that stands for local properties has no element. */
  statements: { element?: Element; text: string }[];
  /** What TypeDB will not see as the model has it. */
  notes: string[];
  /** The elements that have no form in TypeQL. */
  rest: Element[];
  labels: TypeqlLabels;
}

function printType(writer: Writer, type: EffectiveType, plays: Phrase[]): string {
  const { labels } = writer;
  const { name, declaration, ancestors } = type;
  const label = labels.type(name);
  writer.relabelled(name, label);
  const head = new Phrase(`${type.kind === 'objectType' ? 'entity' : 'relation'} ${label}`);
  if (type.abstract && ancestors.some((other) => !findType(writer.model, other)?.abstract)) {
    head.comment('abstract_type', true);
    writer.unenforced(`\`${name}\` being abstract below a concrete type`);
  } else head.annotate('abstract', type.abstract);
  head.define(declaration, label);
  head.comment('implements', declaration.interfaces.map((ref) => ref.name).join(', ') || undefined);
  head.comment('primary_key', commentedKey(writer, type));
  const sub = ancestors[0] === undefined ? [] : [new Phrase(`sub ${labels.type(ancestors[0])}`)];
  const roles = declaration.kind === 'linkType' ? declaration.roles : [];
  const relates = roles.map((role) => relatesPhrase(writer, role));
  return writer.statement(head, sub, [...relates, ...ownsPhrases(writer, type), ...plays]);
}

/** Undefined for the kinds that have no form in TypeQL. */
function printStatement(
  writer: Writer,
  element: Element,
  plays: Map<string, Phrase[]>,
): string | undefined {
  const { model } = writer;
  switch (element.kind) {
    case 'objectType':
    case 'linkType':
      return printType(writer, findType(model, element.name)!, plays.get(element.name) ?? []);
    case 'sharedProperty':
      return printSharedProperty(writer, model.sharedProperties.get(element.name)!);
    case 'struct':
      return printStruct(writer, element);
    case 'function':
      return printFunction(writer, element);
    default:
      return undefined;
  }
}

/** A blank line sets off each statement of several lines. */
export function printDefine(statements: string[]): string {
  const isShort = (statement = ''): boolean => !statement.includes('\n');
  const body = statements
    .map((text, index) =>
      index > 0 && isShort(text) && isShort(statements[index - 1]) ? text : `\n${text}`,
    )
    .join('\n');
  return `define\n${body}\n`;
}

/** Writes a valid model as TypeQL 3. */
export function emitTypeql(model: Model, { standalone = false }: EmitOptions = {}): EmittedTypeql {
  const writer = new Writer(model, standalone);
  const plays = playsPhrases(writer);
  const statements: EmittedTypeql['statements'] = printLocalAttributes(writer).map((text) => ({
    text,
  }));
  const rest: Element[] = [];
  const elements = allElements(model.schema);
  const isAttribute = (element: Element): number => Number(element.kind === 'sharedProperty');
  for (const element of elements.sort((a, b) => isAttribute(b) - isAttribute(a))) {
    const statement = printStatement(writer, element, plays);
    if (statement === undefined) rest.push(element);
    else statements.push({ element, text: statement });
  }
  for (const { kind, name } of standalone ? rest : []) {
    if (kind === 'rule') writer.unenforced(`the ${KIND_LABELS[kind]} \`${name}\``);
  }
  const text = printDefine(statements.map((statement) => statement.text));
  return { text, statements, notes: [...writer.notes], rest, labels: writer.labels };
}
