import { commit } from '@/testing/api';
import { release } from '@/testing/proposals';
import { addSpace, expect, expectAccessible, test } from './fixtures';

const shop = ({ about = 'A buyer.', max = 120, price = 'price: double', more = '' }) => ({
  'shop.yaml': `# Buyers, past and present.
object_type: customer
description: ${about}
properties:
  age: { type: integer, min: 0, max: ${max} } # whole years
${more}---
object_type: product
properties:
  ${price}
`,
});

test('conflicts are resolved element by element, and the choices outlast a reload', async ({
  page,
  me,
}) => {
  const space = await addSpace(me, shop({}), 'experimental');
  const branch = 'ada/limits';
  await commit(me.api, space, branch, shop({ about: 'Buys.', max: 130, price: 'price: decimal' }));
  await release(
    me.api,
    space,
    shop({ about: 'Pays.', max: 150, price: 'price: integer', more: '  city: string\n' }),
  );

  await page.goto(`/s/${space}/rebase/${branch}`);
  const rebase = page.getByRole('button', { name: 'Rebase', exact: true });
  const customer = page.getByRole('region', { name: 'customer', exact: true });
  const product = page.getByRole('region', { name: 'product.price' });
  await expect(rebase).toBeDisabled();
  await customer.getByRole('button', { name: 'Keep mine' }).click();
  await customer.getByRole('radio', { name: '150' }).check();
  await expect(customer.getByRole('group', { name: 'Result' })).toContainText('max: 150');
  await page.reload();
  await expect(page.getByText('1 of 2 conflicts resolved')).toBeVisible();
  await expectAccessible(page);

  await product.getByRole('button', { name: 'Edit' }).click();
  await product.locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('s');
  await expect(product.getByText('This does not resolve it')).toBeVisible();
  await page.keyboard.press('Backspace');
  await page.keyboard.insertText(' # exact');
  await rebase.click();

  await expect(page).toHaveURL(/\/edit\/ada\/limits/);
  const { files } = await me.api.branches.files.query({ space, branch });
  const expected = shop({
    about: 'Buys.',
    max: 150,
    price: 'price: decimal # exact',
    more: '  city: string\n',
  });
  expect(files.find(({ path }) => path === 'shop.yaml').text).toBe(expected['shop.yaml']);
});
