import { canonicalValue, findType, isMany, resolveProperty } from '@/core/model';
import type { ActionType, BaseType, EffectiveProperty, Model, Operand } from '@/core/model';
import { storageFault } from '@/core/targets';
import { itemsOf } from './changes';
import type { Problem } from './changes';
import { describeBase, itemFromJson } from './json';
import { valuesFault } from './values';

export interface Parameter extends EffectiveProperty {
  /** The type or interface whose ids it takes. */
  objectType?: string;
}

/** Canonical values by parameter. One that was sent as null has none; one left out is absent. */
export type Arguments = Map<string, string[]>;

/** What the `$variables` of one invocation stand for. */
export interface Scope {
  target: string;
  caller: string;
  /** As `toISOString` gives it. */
  now: string;
  parameters: Arguments;
}

export function parametersOf(model: Model, action: ActionType): Parameter[] {
  return action.parameters.map((declaration) => {
    const parameter = resolveProperty(model, declaration, action.name);
    const name = declaration.type?.name;
    const takesIds = name !== undefined && (findType(model, name) ?? model.interfaces.has(name));
    if (!takesIds) return parameter;
    return { ...parameter, objectType: name, domain: { base: 'string', patterns: [] } };
  });
}

function readParameter(parameter: Parameter, given: unknown): string[] | { fault: string } {
  const { base = 'string' } = parameter.domain;
  if (given === undefined) return itemsOf(parameter.default);
  if (given === null) return [];
  if (isMany(parameter) && !Array.isArray(given)) return { fault: 'must be a list' };
  const items: string[] = [];
  for (const item of isMany(parameter) ? (given as unknown[]) : [given]) {
    const text = itemFromJson(base, item);
    if (text === undefined) {
      return { fault: `must be ${parameter.objectType ? "an object's id" : describeBase(base)}` };
    }
    const fault = storageFault({ identifying: false }, text);
    if (fault) return { fault };
    items.push(text);
  }
  return items;
}

/** Reads parameters given as JSON, fills in defaults, and reports every one at fault. */
export function readArguments(
  parameters: Parameter[],
  given: ReadonlyMap<string, unknown>,
): { values: Arguments; problems: Problem[] } {
  const values: Arguments = new Map();
  const problems: Problem[] = [];
  const known = parameters.map(({ name }) => name);
  const choices = known.map((name) => `\`${name}\``).join(', ') || 'none';
  for (const path of given.keys()) {
    if (known.includes(path)) continue;
    problems.push({
      path,
      message: `\`${path}\` is not a parameter. This action takes ${choices}.`,
    });
  }
  for (const parameter of parameters) {
    const { name } = parameter;
    const read = readParameter(parameter, given.get(name));
    const fault = 'fault' in read ? read.fault : valuesFault(parameter, read);
    if (fault) problems.push({ path: name, message: `\`${name}\` ${fault}.` });
    else if (Array.isArray(read) && (read.length > 0 || given.has(name))) values.set(name, read);
  }
  return { values, problems };
}

function nowAs(base: BaseType, now: string): string {
  if (base === 'date') return now.slice(0, 'YYYY-MM-DD'.length);
  return base === 'datetime' ? now.replace('Z', '') : now;
}

function textsOf(scope: Scope, operand: Operand, base: BaseType): string[] | undefined {
  if ('constant' in operand) return [operand.constant.text];
  const { name } = operand.variable;
  if (name === 'this') return [scope.target];
  if (name === 'caller') return [scope.caller];
  return name === 'now' ? [nowAs(base, scope.now)] : scope.parameters.get(name);
}

/** Undefined for a parameter that was left out. What is not of type `base` stays as it is. */
export function operandValues(
  scope: Scope,
  operand: Operand,
  base: BaseType,
): string[] | undefined {
  return textsOf(scope, operand, base)?.map((text) => canonicalValue(base, text) ?? text);
}
