import type { ApiOutputs } from '@/server/api';
import { CliError, columns } from './output';

type Action = ApiOutputs['actions']['list'][number];
type Invocation = ApiOutputs['actions']['invoke'];

function parseJson(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new CliError(`\`${name}\` takes JSON.`, 2);
  }
}

/** `name=value`, repeated for a list. `name=` is no value. */
export async function readParameters(
  parameters: Action['parameters'],
  pairs: string[],
  idOf: (type: string, text: string) => Promise<string>,
): Promise<[string, unknown][]> {
  const given = new Map<string, unknown>();
  for (const pair of pairs) {
    const [, name, text] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw new CliError(`Write the parameter \`${pair}\` as name=value.`, 2);
    const { base, many, objectType } = parameters.find((one) => one.name === name) ?? {};
    if (given.has(name) && !many) throw new CliError(`\`${name}\` takes only one value.`, 2);
    if (!text) {
      given.set(name, null);
      continue;
    }
    const item = base === 'json' ? parseJson(name, text) : text;
    const value = objectType ? await idOf(objectType, text) : item;
    given.set(name, many ? [...((given.get(name) as unknown[] | null) ?? []), value] : value);
  }
  return [...given];
}

export function formatActions(actions: Action[]): string {
  const rows = actions.map(({ name, target, parameters }) => {
    const usages = parameters.map((one) => {
      const usage = `${one.name}=${one.values?.join('|') ?? `<${one.objectType ?? one.base}>`}${one.many ? '…' : ''}`;
      return one.required && one.default === undefined ? usage : `[${usage}]`;
    });
    return [name, `<${target}>`, usages.join(' ')];
  });
  return columns(rows) || 'The schema defines no action type.';
}

function changeLines(change: Invocation['changes'][number]): string[] {
  const [before, after] = [
    new Map(Object.entries(change.before)),
    new Map(Object.entries(change.after)),
  ];
  const sides = { create: [after], update: [before, after], delete: [before] }[change.operation];
  const values = [...new Set([...before.keys(), ...after.keys()])].map((name) => {
    const texts = sides.map((side) => JSON.stringify(side.get(name) ?? null));
    return `    ${name}: ${texts.join(' → ')}`;
  });
  const masked = change.masked.map((name) => `    ${name}: masked`);
  return [`  ${change.operation} ${change.type} ${change.id}`, ...values, ...masked];
}

export function formatInvocation(invocation: Invocation): string {
  const { id, at, actor, action, target, changes, reverts, revertedBy, replayed } = invocation;
  const notes = [replayed && ' (a repeat: nothing was written now)', revertedBy && ' (reverted)'];
  return [
    `${id}  ${at}${notes.filter(Boolean).join('')}`,
    `${actor} ${reverts ? 'reverted' : 'ran'} ${action} on ${target.type} ${target.id}`,
    ...changes.flatMap(changeLines),
  ].join('\n');
}
