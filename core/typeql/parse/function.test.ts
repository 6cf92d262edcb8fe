import { describe, expect, it } from 'vitest';
import { readFunction, readQuery } from '../embedded';

const locate = (start, end) => ({ file: 'a', start, end });

function usesOf({ uses }) {
  return uses.map(({ of, name, scope }) => `${of} ${scope ? `${scope}.` : ''}${name}`);
}

describe('functions and queries', () => {
  it('reads a signature, and the types, roles and functions that the body uses', () => {
    const { value, diagnostics } = readFunction(
      `fun pay($p: person, $at: datetime-tz?) -> double, name[] @doc("Pay."):
        match $e isa employment, links (employee: $p), has salary $s; # note
        let $x = round(tax($s, $at) * 2); $p has name[] $n;
        return first $x, $n;`,
      locate,
    );
    expect(diagnostics).toEqual([]);
    expect(value).toMatchObject({
      name: 'pay',
      stream: false,
      metadata: { description: 'Pay.' },
      parameters: [{ name: 'p' }, { name: 'at', type: { name: 'datetime_tz', optional: true } }],
      returns: [{ name: 'double' }, { name: 'name', list: true }],
    });
    expect(usesOf(value.code)).toEqual([
      'type person',
      'type name',
      'type employment',
      'role employment.employee',
      'type employment.salary',
      'function tax',
      'type person.name',
    ]);
  });

  it('gives layout and comments no meaning', () => {
    const normalised = (text) => readQuery(text, locate).value.normalised;
    expect(normalised('match\r\n\t$a   isa a; # why')).toBe(normalised('match $a isa a;'));
    expect(normalised('match $a has b "x y";')).not.toBe(normalised('match $a has b "x  y";'));
  });

  it.each([
    'match $r isa a (b: $x, $y); (b: $x) isa! a; a ($x); $x is $y; $x iid 0x1e0f;',
    'match entity $t, sub! a, owns b @key, plays c:d; $u label a; a relates d; $v value string;',
    'match { $a has b like "x"; } or { $a has $c; }; try { $a has b contains "y"; };',
    'match let $a, $b? in f(1, "x", P1D, 2020-01-01); let $l = [1, 2]; $l[0] >= (1 + 2) ^ 3; f($a) == -1;',
    'match $a isa a; select $a; distinct; require $a; sort $a desc; offset 1; limit 2;',
    'match $a has b $b; reduce $n = count, $m? = max($b) groupby $a; sort $n;',
    'match $a isa a; delete has $b of $a; links (c: $d) of $a; insert $a has b 1; put $z isa a;',
    `match $a isa a; fetch { "b": $a.b, "c": [$a.c], "d": { $a.* }, "e": [ match $a has b $b; fetch { "b": $b }; ],
      "f": ( match $a has b $b; return count($b); ), "g": f($a) + 1 };`,
    'with fun own() -> { a }: match $a isa a; return { $a }; match let $a in own();',
    'match $r (b: $x) isa a; $n "x" isa name; get $x;',
  ])('reads %s', (query) => {
    expect(readQuery(query, locate).diagnostics).toEqual([]);
  });

  it('keeps a query whole when it cannot be read', () => {
    const { value, diagnostics } = readQuery('match $a iza b; limit 1;', locate);
    expect(diagnostics).toMatchObject([{ code: 'syntax-error', range: { start: 9, end: 12 } }]);
    expect(value.text).toBe('match $a iza b; limit 1;');
  });
});
