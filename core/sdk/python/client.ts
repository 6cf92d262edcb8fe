/** The client of one schema: a set of objects for each type, and a method for each action. */
import { isOrdered } from '@/core/objects';
import { Scope, snakeCase } from '../names';
import { mustBeGiven } from '../outline';
import type { Action, Field, Outline, Type } from '../outline';
import { linesOf, quote } from '../text';
import { block, docstring, KEYWORDS, literal, method, union, valueOf } from './syntax';
import type { Names } from './syntax';

function filterType(names: Names, field: Field): string {
  const ordinary = isOrdered(field.base) ? 'RangeFilter' : 'Filter';
  return `_values.${field.base === 'string' ? 'TextFilter' : ordinary}[${valueOf(names, field)[0]}]`;
}

/** Made by a call, since the keys are the schema's own names and need not be identifiers. */
function whereType(names: Names, type: Type): string[] {
  const name = `${names.type(type.name)}Where`;
  return [
    `${name} = _typing.TypedDict(`,
    `    ${quote(name)},`,
    '    {',
    ...type.fields.map((field) => `        ${quote(field.name)}: ${filterType(names, field)},`),
    '    },',
    '    total=False,',
    ')',
  ];
}

function traversalMethods(names: Names, type: Type, types: Map<string, Type>): string[][] {
  const links = type.traversals.map(({ link }) => ({ name: link }));
  const suffix = new Scope().claimAll(links, snakeCase);
  return type.traversals.flatMap(({ link, roles, ends }) => {
    const about = types.get(link)!;
    const common = [
      `origin: ${names.family(type.name)} | str`,
      '*',
      `role: ${literal(roles)} | None = None`,
      'page_size: int | None = None',
    ];
    const follow = (way: string, parameters: string[], item: string, more = ''): string[] =>
      method(`${way}_${suffix(link)}`, parameters, `_client.Results[${item}]`, [
        ...docstring(about),
        `return self._follow(origin, "${way}", ${quote(link)}, role=role, limit=page_size${more})`,
      ]);
    const farRoles = about.roles.filter(({ players }) =>
      players.every((one) => ends.includes(one)),
    );
    const to = `to: ${literal(farRoles.map(({ name }) => name))} | None = None`;
    return [
      follow('links', common, names.family(link)),
      follow('linked', [...common, to], union(ends.map(names.family)), ', to=to'),
    ];
  });
}

function setClass(names: Names, type: Type, types: Map<string, Type>): string[] {
  const name = names.type(type.name);
  const properties = literal(type.fields.map((field) => field.name));
  const base = `_client.ObjectSet[${names.family(type.name)}, ${name}Where, ${properties}]`;
  return block(`class ${name}Objects(${base})`, [
    docstring(type),
    [`_class = ${name}`],
    ...traversalMethods(names, type, types),
  ]);
}

function parameterType(names: Names, field: Field): string {
  const item = field.refersTo ? `${names.family(field.refersTo)} | str` : valueOf(names, field)[0];
  const type = field.many ? `_typing.Sequence[${item}]` : item;
  if (mustBeGiven(field)) return type;
  return `${type}${field.required ? '' : ' | None'} | _values.Unset = _values.UNSET`;
}

function actionMethod(names: Names, name: string, action: Action): string[] {
  const argument = names.members(action.parameters, ['idempotency_key']);
  const explained = action.parameters
    .filter(({ description }) => description)
    .map((field) => `    ${argument(field.name)}: ${linesOf(field.description).join(' ')}`);
  const args = explained.length > 0 ? ['', 'Args:', ...explained] : [];
  const description = [...linesOf(action.description), ...args].join('\n');
  const values = action.parameters.map((field) => `${quote(field.name)}: ${argument(field.name)}`);
  const parameters = [
    `_target: ${names.family(action.target)} | str`,
    '/',
    '*',
    ...action.parameters.map((field) => `${argument(field.name)}: ${parameterType(names, field)}`),
    'idempotency_key: str | None = None',
  ];
  return method(name, parameters, '_values.Invocation', [
    ...docstring({ ...action, description }),
    `return self._run(${quote(action.name)}, _target, {${values.join(', ')}}, idempotency_key)`,
  ]);
}

const CLIENT_CLASS = block('class EomClient(_client.Client)', [
  ['"""With `branch`, it works on that sandbox. `retries` is for the answers 429 and 503."""'],
  method(
    '__init__',
    [
      'url: str',
      'token: str',
      '*',
      'space: str = SPACE',
      'branch: str | None = None',
      'retries: int = 2',
      'timeout: float = 60',
    ],
    'None',
    [
      'connection = _client.Connection(url, token, space, SCHEMA_VERSION, branch, retries, timeout)',
      '_client.Client.__init__(self, connection)',
      'self.objects = EomObjects(connection)',
      'self.actions = EomActions(connection)',
    ],
  ),
]);

export function clientBlocks(names: Names, { types, actions }: Outline): string[][] {
  const typesByName = new Map(types.map((type) => [type.name, type]));
  const objectTypes = types.filter(({ kind }) => kind === 'object');
  const setName = new Scope((name) => KEYWORDS.has(name)).claimAll(objectTypes, snakeCase);
  const actionName = names.members(actions);
  const sets = objectTypes.map(
    ({ name }) => `self.${setName(name)} = ${names.type(name)}Objects(connection)`,
  );
  return [
    ...objectTypes.flatMap((type) => [whereType(names, type), setClass(names, type, typesByName)]),
    block('class EomObjects', [
      method('__init__', ['connection: _client.Connection'], 'None', sets),
    ]),
    block(
      'class EomActions(_client.Actions)',
      actions.map((action) => actionMethod(names, actionName(action.name), action)),
    ),
    CLIENT_CLASS,
  ];
}
