import { describe, expect, it } from 'vitest';
import { diagnosticsOf } from '@/testing/schema';

const SCHEMA = `define
entity party @abstract;
entity person sub party, owns email, plays employment:employee, plays gig:worker;
entity company sub party, plays employment:employer;
entity post, plays tagging:tagged;
relation employment, relates employer, relates employee;
relation gig sub employment, relates worker as employee;
relation tagging, relates tagged;
attribute contact @abstract, value string;
attribute email sub contact;
fun staff($c: company) -> { person }: match employment (employer: $c, employee: $p); return { $p };
`;

function messagesOf(body) {
  const text = `${SCHEMA} fun f() -> { party }: match ${body} return { $x };`;
  return diagnosticsOf(text).flatMap(({ code, message }) =>
    code.startsWith('missing-') ? [] : message,
  );
}

describe('checks of functions', () => {
  it.each([
    '$x isa party, has contact $c;',
    'gig (employee: $x);',
    '($x, $y); $y isa company;',
    '{ $x isa person; $y isa post; } or { $x isa company; $y isa person; };',
    '$x isa person; $y isa post; select $x; match $y isa company;',
    '$x isa person; $_ isa post; $_ isa company;',
    '$c isa party; let $x in staff($c); let $y in f();',
  ])('accepts %s', (body) => {
    expect(messagesOf(body)).toEqual([]);
  });

  it.each([
    ['$x isa person; tagging ($x);', '`person` plays no role in `tagging`'],
    [
      '$x isa company; employment (employee: $x);',
      '`company` does not play `employee` in `employment`',
    ],
    ['tagging (employer: $x);', '`tagging` has no role `employer`'],
    ['$x isa company, has email $e;', '`company` has no `email`'],
    ['$x isa! party, has email $e;', '`party` has no `email`'],
    ['$x has email $e; (employer: $x);', '`person` does not play `employer` in `employment`'],
    ['$x isa person; $x isa post;', '`$x` cannot be both `person` and `post`'],
    ['$x isa post;', '`$x` cannot be both `post` and `party`, which is returned'],
    [
      '$p isa post; let $x in staff($p);',
      '`$p` cannot be both `post` and `company`, which `staff` takes',
    ],
  ])('gives the reason why %s can never match', (body, reason) => {
    expect(messagesOf(body)).toEqual([`\`f\` can never match: ${reason}.`]);
  });

  it('allows a negated call that does not lead back', () => {
    expect(messagesOf('$x isa company; not { let $y in staff($x); };')).toEqual([]);
  });

  it('follows recursion through other functions', () => {
    const other =
      'return { $x }; fun g() -> { party }: match $x isa person; not { let $y in f(); };';
    expect(messagesOf(`let $x in g(); ${other}`)).toEqual([expect.stringContaining('back to `g`')]);
  });

  it.each([
    ['$x isa company; not { $x has email $e; };', 'has a part that can never match'],
    ['$x isa persn, has email $e;', 'Did you mean `person`?'],
    ['employment (employe: $x);', 'Did you mean `employee`?'],
    ['let $x in staf($c);', 'Did you mean `staff`?'],
    ['let $x in staff();', 'takes 1 argument, not 0'],
    ['$x isa person; not { let $y in f(); };', 'leads back to `f`'],
  ])('reports %s', (body, part) => {
    expect(messagesOf(body)).toEqual([expect.stringContaining(part)]);
  });
});
