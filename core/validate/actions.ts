import { findType, isRequired, resolveProperty } from '@/core/model';
import type { ActionEdit, ActionType, Assignment, Criterion, Domain } from '@/core/model';
import type { EffectiveProperty, Operand, Ref } from '@/core/model';
import { ROLES } from '@/core/policy/access';
import { listNames, withArticle } from './checker';
import type { Checker } from './checker';
import { checkLiteral, checkValue, convertsTo } from './literals';
import { checkConcrete, checkPlays, requireProperty, requireRole, requireStored } from './members';
import { checkProperty } from './properties';

/** What a `$variable` stands for: an object of a type, or a value. Empty when it could be either. */
interface Binding {
  objectType?: string;
  domain?: Domain;
}
type Scope = Map<string, Binding>;

function bindParameters(checker: Checker, action: ActionType): Scope {
  const scope: Scope = new Map([
    ['this', { objectType: action.target.name }],
    ['now', {}],
    ['caller', { domain: { base: 'string', patterns: [] } }],
  ]);
  for (const parameter of action.parameters) {
    const { name, nameRange, type } = parameter;
    if (scope.has(name)) {
      checker.error(
        'duplicate-definition',
        `\`$${name}\` already has a meaning. Choose another name.`,
        nameRange,
      );
    } else if (type && checker.find(type.name, ['objectType', 'linkType', 'interface'])) {
      scope.set(name, { objectType: type.name });
    } else {
      const effective = resolveProperty(checker.model, parameter, action.name);
      checkProperty(checker, parameter, effective);
      scope.set(name, effective.domain.base ? { domain: effective.domain } : {});
    }
  }
  return scope;
}

function lookUp(checker: Checker, scope: Scope, variable: Ref): Binding | undefined {
  const cause = 'is not a parameter, nor named by an earlier `as`';
  return scope.get(variable.name) ?? checker.undefinedName(variable, scope.keys(), cause);
}

/** The type of the object that a variable stands for. */
function objectOf(checker: Checker, scope: Scope, variable: Ref): string | undefined {
  const binding = lookUp(checker, scope, variable);
  if (!binding?.domain) return binding?.objectType;
  const message = `\`$${variable.name}\` is a value, but this place takes an object. Give it an object type.`;
  return checker.error('wrong-kind', message, variable.range);
}

function checkVariableFits(
  checker: Checker,
  scope: Scope,
  variable: Ref,
  property?: EffectiveProperty,
): void {
  const [given, wanted] = [lookUp(checker, scope, variable)?.domain?.base, property?.domain.base];
  if (!property || !given || !wanted || convertsTo(given, wanted)) return;
  const message = `\`$${variable.name}\` is ${withArticle(given)}, but \`${property.name}\` is ${withArticle(wanted)}. Give them the same type.`;
  checker.error('conflicting-type', message, variable.range);
}

function checkAssignments(
  checker: Checker,
  scope: Scope,
  owner: string | undefined,
  values: Assignment[],
): void {
  for (const { target, value } of values) {
    const property = owner === undefined ? undefined : requireStored(checker, owner, target);
    if ('variable' in value) checkVariableFits(checker, scope, value.variable, property);
    else if (property) checkValue(checker, property.domain, value.constant, property.name);
  }
}

function checkCreation(checker: Checker, type: Ref, values: Assignment[]): void {
  checkConcrete(checker, type);
  const given = new Set(values.map(({ target }) => target.name));
  const properties = findType(checker.model, type.name)?.properties;
  if (!properties || values.some(({ target }) => !properties.has(target.name))) return;
  const lacking = [...properties.values()].filter(
    (property) =>
      isRequired(property) &&
      !given.has(property.name) &&
      property.default === undefined &&
      !property.abstract &&
      !property.declaration.derived,
  );
  if (lacking.length === 0) return;
  const names = listNames(
    lacking.map(({ name }) => name),
    'and',
  );
  checker.error(
    'missing-value',
    `A new \`${type.name}\` needs ${names}. Add to \`values\`.`,
    type.range,
  );
}

function checkPlayers(checker: Checker, scope: Scope, type: Ref, players: Assignment[]): void {
  const link = checker.require(type, ['linkType']) && checker.model.linkTypes.get(type.name);
  for (const { target, value } of players) {
    const role = link && requireRole(checker, link, target);
    if ('constant' in value) {
      const message = `A role takes a variable, such as \`$${value.constant.text}\`. Write it with a dollar.`;
      checker.error('invalid-player', message, value.constant.range);
    }
    const player = 'variable' in value ? objectOf(checker, scope, value.variable) : undefined;
    if (role && player && 'variable' in value) {
      checkPlays(checker, role, { name: player, range: value.variable.range });
    }
  }
}

function checkRolesGiven(checker: Checker, type: Ref, players: Assignment[]): void {
  const roles = checker.model.linkTypes.get(type.name)?.roles;
  if (!roles || players.some(({ target }) => !roles.has(target.name))) return;
  const given = new Set(players.map(({ target }) => target.name));
  const lacking = [...roles.values()].filter((role) => isRequired(role) && !given.has(role.name));
  if (lacking.length === 0 && given.size > 0) return;
  const names =
    listNames(
      lacking.map(({ name }) => name),
      'and',
    ) || 'a player';
  checker.error(
    'missing-value',
    `A new \`${type.name}\` needs ${names}. Add to \`players\`.`,
    type.range,
  );
}

function checkEdit(checker: Checker, scope: Scope, edit: ActionEdit): void {
  switch (edit.operation) {
    case 'set': {
      const owner = edit.object
        ? objectOf(checker, scope, edit.object)
        : scope.get('this')?.objectType;
      return checkAssignments(checker, scope, owner, edit.values);
    }
    case 'create_object':
      if (checker.require(edit.type, ['objectType']))
        checkCreation(checker, edit.type, edit.values);
      checkAssignments(checker, scope, edit.type.name, edit.values);
      if (edit.as) scope.set(edit.as, { objectType: edit.type.name });
      return;
    case 'delete_object':
      objectOf(checker, scope, edit.object);
      return;
    case 'create_link':
      checkPlayers(checker, scope, edit.type, edit.players);
      checkRolesGiven(checker, edit.type, edit.players);
      if (checker.model.linkTypes.has(edit.type.name))
        checkCreation(checker, edit.type, edit.values);
      return checkAssignments(checker, scope, edit.type.name, edit.values);
    case 'delete_link':
      if (edit.players.length === 0) {
        const message = 'Say which links to delete, with `from`, `to` or `players`.';
        checker.error('missing-value', message, edit.type.range);
      }
      return checkPlayers(checker, scope, edit.type, edit.players);
  }
}

function checkCriterion(
  checker: Checker,
  scope: Scope,
  target: string,
  criterion: Criterion,
): void {
  const property = requireProperty(checker, target, criterion.property);
  const base = criterion.comparison === 'present' ? undefined : property?.domain.base;
  criterion.operands.forEach((operand: Operand) => {
    if ('variable' in operand) lookUp(checker, scope, operand.variable);
    else if (base) checkLiteral(checker, base, operand.constant);
  });
}

/** Mistakes that would show only as a refusal, or as silence, when the action is run. */
function checkAudience(
  checker: Checker,
  { requiredRoles, sideEffects, nameRange }: ActionType,
): void {
  const roles: readonly string[] = ROLES;
  const warn = (message: string): void => checker.warn('unknown-audience', message, nameRange);
  for (const role of requiredRoles.filter((name) => !roles.includes(name))) {
    warn(`\`${role}\` is no role, so it admits only admins. Use ${listNames(roles)}.`);
  }
  for (const effect of sideEffects) {
    if ('webhook' in effect) {
      if (!/^https?:\/\/\S+$/i.test(effect.webhook))
        warn('A webhook needs an http:// or https:// URL.');
    } else if (!effect.notify.includes('@') && ![...roles, '$caller'].includes(effect.notify)) {
      warn(
        `\`notify: ${effect.notify}\` reaches nobody. Give an email address, a role or \`$caller\`.`,
      );
    }
  }
}

export function checkAction(checker: Checker, action: ActionType): void {
  checker.require(action.target, ['objectType', 'interface']);
  checkAudience(checker, action);
  const scope = bindParameters(checker, action);
  for (const criterion of action.criteria)
    checkCriterion(checker, scope, action.target.name, criterion);
  for (const edit of action.edits) checkEdit(checker, scope, edit);
}
