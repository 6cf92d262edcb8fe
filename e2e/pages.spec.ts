/** Every page of the sample. With `EOM_SCREENSHOTS`, a folder, their pictures are taken too. */
import path from 'node:path';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, test, unique } from './fixtures';

/** An address, in which `~` is the Space's own path, and text that shows that it has loaded. */
type Entry = [address: string, text: string];

const HOME: Entry = ['/', 'Add returns'];
const PROPOSAL: Entry = ['~/proposals/3', 'See 5'];

const PLAIN_PAGES: Entry[] = [
  HOME,
  PROPOSAL,
  ['/new', 'Start from'],
  ['/notifications', 'asks for your review'],
  ['/health', 'Sample data'],
  ['/account', 'Revoke'],
  ['/admin', 'Ada Author'],
  ['/admin/webhooks', 'Webhook hosts'],
  ['/admin/audit', '@example.'],
  ['~?tab=catalogue', 'customer'],
  ['~/types/customer', 'First version'],
  ['~/branches', 'require-email'],
  ['~/proposals', 'Add returns'],
  ['~/proposals/3?tab=plan', 'statement'],
  ['~/proposals/3?tab=activity', 'opened the proposal'],
  ['~/explore?type=customer', '1–50 of'],
  ['~/explore?tab=console', 'Run'],
  ['~/search?q=customer', 'words'],
  ['~/load', 'Recent loads'],
  ['~/releases', 'no drift'],
  ['~/releases?tab=sdks', 'Not set up'],
  ['~/health', 'Freshness'],
  ['~/settings/general', 'Start mirroring'],
  ['~/settings/members', 'Ada Author'],
  ['~/settings/stores', 'No further stores'],
  ['~/settings/policy', 'Masking'],
  ['~/settings/notifications', 'No webhooks'],
  ['~/settings/audit', '@example.'],
];

/** Each with the libraries that it shows. */
const DRAWN_PAGES: [Entry, string[]][] = [
  [['~', 'customer'], ['graph']],
  [['~/proposals/3?tab=graph', 'Breaking'], ['graph']],
  [['~/proposals/3?tab=files', 'wants_paper'], ['monaco']],
  [
    ['~/edit/require-email?file=sales/customers.yaml', '0 errors'],
    ['graph', 'monaco'],
  ],
];

const { EOM_SCREENSHOTS } = process.env;

async function photograph(page: Page, address: string, look: string) {
  if (!EOM_SCREENSHOTS) return;
  const name = address.replace('~', 'space').match(/\w+/g)?.slice(0, 5).join('-') ?? 'home';
  await page.screenshot({ path: path.join(EOM_SCREENSHOTS, `${name}-${look}.png`) });
}

async function visit(page: Page, space: string, [address, text]: Entry) {
  await page.goto(address.replace('~', `/s/${space}`));
  await expect
    .soft(page.locator('main').getByText(text).filter({ visible: true }).first())
    .toBeVisible();
  await expect(page.locator('[aria-busy=true], [role=status][aria-label^=Loading]')).toHaveCount(0);
}

function overflowOf(page: Page) {
  return page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
}

async function inspect(page: Page, space: string, entry: Entry) {
  await test.step(entry[0], async () => {
    await page.setViewportSize({ width: 1440, height: 900 });
    await page.emulateMedia({ colorScheme: 'light' });
    await visit(page, space, entry);
    await expectAccessible(page);
    await photograph(page, entry[0], 'light');

    await page.setViewportSize({ width: 1024, height: 900 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await expectAccessible(page, ['color-contrast', 'scrollable-region-focusable']);
    expect.soft(await overflowOf(page)).toBe(0);
    await photograph(page, entry[0], 'dark');
  });
}

/** React Flow is a chunk without a telling name, so it is known by a class that only it has. */
const holdsGraph = new Map<string, boolean>();

async function librariesOf(page: Page) {
  const urls = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  for (const url of urls.filter((one) => /_next.*\.js/.test(one) && !holdsGraph.has(one)))
    holdsGraph.set(url, (await (await page.request.get(url)).text()).includes('react-flow__pane'));
  return [
    ...(urls.some((url) => holdsGraph.get(url)) ? ['graph'] : []),
    ...(urls.some((url) => url.includes('monaco')) ? ['monaco'] : []),
  ];
}

// Colours would else be judged while they fade from the other theme's.
test.use({ reducedMotion: 'reduce' });

test('every page is accessible in both themes, and loads only the libraries that it shows', async ({
  page,
  me,
}) => {
  test.setTimeout(900_000);
  const { name: space } = await me.api.spaces.createSample.mutate({ name: unique('retail') });
  await me.api.health.measure.mutate({ space });
  const violations = async () =>
    (await me.api.proposals.get.query({ space, number: 3 })).violations;
  await expect.poll(violations, { timeout: 180_000 }).not.toEqual([]);
  const { items } = await me.api.objects.list.query({ space, type: 'customer' });
  const object: Entry = [`~/objects/customer/${items[0].id}`, 'customer_id'];

  const pages = [...PLAIN_PAGES.map((entry): [Entry, string[]] => [entry, []]), ...DRAWN_PAGES];
  for (const [entry, libraries] of [...pages, [object, ['graph']] as const]) {
    await inspect(page, space, entry);
    expect.soft(await librariesOf(page), entry[0]).toEqual(libraries);
  }

  await page.setViewportSize({ width: 390, height: 844 });
  for (const entry of [HOME, PROPOSAL]) {
    await visit(page, space, entry);
    expect.soft(await overflowOf(page)).toBe(0);
    await photograph(page, entry[0], 'phone');
  }
});
