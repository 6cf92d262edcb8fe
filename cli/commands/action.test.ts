import { expect, it } from 'vitest';
import { openShop } from '@/testing/actions';
import { eom } from '@/testing/cli';
import { sharedStudio } from '@/testing/studio';

it('lists, invokes, logs and reverts', async () => {
  const t = await sharedStudio();
  const { space, contents } = await openShop(t);
  const original = await contents();
  const action = (...args: string[]) =>
    eom(['action', ...args], { ...t.admin.env, EOM_SPACE: space });

  expect((await action('list')).stdout).toMatch(
    /^place +<customer> +number=<integer> \[total=<decimal>\]/m,
  );
  expect((await action('invoke', 'place', 'ana', 'number')).exitCode).toBe(2);
  expect(await action('invoke', 'submit', 'o2')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('It needs a customer.'),
  });
  const { json } = await action('place', 'A', 'number=7', 'products=pen', 'products=ink', '--json');
  expect(json).toMatchObject({
    target: { id: 'ana' },
    parameters: { number: 7, products: ['pen', 'ink'] },
  });
  expect((await action('revert', json.id)).stdout).toContain('reverted place on customer ana');
  expect(await contents()).toEqual(original);

  const newest = (await action('log', '--object', 'pen', '--limit', '1', '--json')).json;
  expect(newest).toMatchObject({ total: 2, items: [{ reverts: json.id }] });
  expect((await action('log', '--cursor', String(newest.next))).stdout).toMatch(
    /\(reverted\)[^]*number: 7/,
  );
});
