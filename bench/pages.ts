/** How soon the editor, the graph, the catalogue and a proposal are usable in Chromium. */
import { chromium, expect as expectSoon } from '@playwright/test';
import type { Page } from '@playwright/test';
import type { SourceFile } from '@/core/model';
import { buildProject } from '@/scripts/build/index';
import { provideChromium } from '@/scripts/chromium';
import { hasCorpus, readCorpus } from '@/testing/corpus';
import { ADMIN_TOKEN, startServerProcess } from '@/testing/server-process';
import type { BenchContext, Figure } from './benchmark';
import { asTypeql, asYaml, edited, largeSchema } from './large-schema';
import { median, percentile, timed } from './measure';

const ROUNDS = 3;
const KEYSTROKES = 20;
const DRAWN = '[aria-label="Schema graph"][aria-busy=false] .react-flow__node';
const TEXT = '.view-line';
const EDIT = '[aria-label=Edits] li';
const STATUS = '[aria-label="Status"]';

/** From the address to the first of `selector`. The first visit, which fills the caches, is not counted. */
async function opening(page: Page, url: string, selector: string): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round <= ROUNDS; round += 1) {
    await page.goto('about:blank');
    times.push(
      await timed(async () => {
        await page.goto(url, { waitUntil: 'commit' });
        await page.waitForFunction((wanted) => document.querySelector(wanted), selector);
      }),
    );
  }
  return median(times.slice(1));
}

/** From a key going down to the new count of errors, timed inside the page. */
async function keystrokes(page: Page, url: string): Promise<number> {
  await page.goto(url);
  await page.locator(DRAWN).first().waitFor();
  await page.locator(TEXT).first().click();
  await page.keyboard.press('ControlOrMeta+End');
  await expectSoon(page.locator(STATUS)).toContainText('0 errors');
  const times: number[] = [];
  for (let stroke = 0; stroke < KEYSTROKES; stroke += 1) {
    const watch = await page.evaluateHandle((status) => {
      const counter = document.querySelector(`${status} button`)!;
      const elapsed = new Promise<number>((resolve) => {
        let pressedAt = NaN;
        addEventListener('keydown', (event) => (pressedAt = event.timeStamp), {
          capture: true,
          once: true,
        });
        const changes = { characterData: true, childList: true, subtree: true };
        new MutationObserver(() => resolve(performance.now() - pressedAt)).observe(
          counter,
          changes,
        );
      });
      return { elapsed };
    }, STATUS);
    await page.keyboard.press(stroke % 2 === 0 ? '%' : 'Backspace');
    times.push(await watch.evaluate(({ elapsed }) => elapsed));
  }
  return percentile(times, 0.95);
}

function within(atMost: number, label: string, value: number): Figure {
  return { label, value, unit: 'ms', target: { atMost } };
}

export async function run({ folder }: BenchContext): Promise<Figure[]> {
  await buildProject();
  const { EOM_CHROMIUM, ...env } = provideChromium();
  const server = await startServerProcess(folder);
  const browser = await chromium.launch({
    executablePath: EOM_CHROMIUM,
    env: { ...process.env, ...env },
  });
  const spaceOf = async (space: string, files: SourceFile[]): Promise<string> => {
    await server.api.spaces.create.mutate({ name: space, files });
    await server.api.branches.create.mutate({ space, name: 'work' });
    return `${server.url}/s/${space}`;
  };
  /** Proposes `after` in the large Space, and gives the proposal's path once its checks are done. */
  const proposalOf = async (branch: string, after: SourceFile[]): Promise<string> => {
    const { branches, proposals } = server.api;
    const space = 'large';
    const { head } = await branches.create.mutate({ space, name: branch });
    await branches.commit.mutate({ space, branch, parent: head, message: branch, changes: after });
    const { number } = await proposals.open.mutate({ space, branch, title: branch });
    const isChecked = async (): Promise<boolean> =>
      (await proposals.get.query({ space, number })).checks.every(
        (one) => one.status !== 'pending',
      );
    await expectSoon.poll(isChecked, { timeout: 300_000 }).toBe(true);
    return `proposals/${number}`;
  };
  try {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      extraHTTPHeaders: { authorization: `Bearer ${ADMIN_TOKEN}` },
    });
    page.setDefaultTimeout(120_000);
    const [name, files] = hasCorpus
      ? [
          'cyber-threat-intelligence',
          [{ path: 'a.tql', text: readCorpus('typeql/cyber-threat-intelligence.tql') }],
        ]
      : ['100 types', asTypeql(largeSchema(100))];
    const real = await spaceOf('real', files);
    const medium = await spaceOf('medium', asYaml(largeSchema(500)));
    const large = await spaceOf('large', asYaml(largeSchema(5000)));
    const few = await proposalOf('few', asYaml(edited(largeSchema(5000))));
    const stricter = asYaml(largeSchema(5000))
      .slice(0, 2000)
      .map(({ path, text }) => ({
        path,
        text: text.replace(': integer', ': { type: integer, min: 0 }'),
      }));
    const many = await proposalOf('many', stricter);
    return [
      within(100, `Keystroke, ${name}, p95`, await keystrokes(page, `${real}/edit/work`)),
      within(1500, 'Graph, 500 types', await opening(page, medium, DRAWN)),
      within(2000, 'Graph, 5,000 types', await opening(page, large, DRAWN)),
      within(
        2000,
        'Catalogue, 5,000 types',
        await opening(page, `${large}?tab=catalogue`, '[aria-label=Catalogue] a'),
      ),
      within(2000, 'Editor, 5,000 types', await opening(page, `${large}/edit/work`, TEXT)),
      within(2000, 'Proposal, 5,000 types', await opening(page, `${large}/${few}`, EDIT)),
      within(2000, 'Proposal of 2,000 edits', await opening(page, `${large}/${many}`, EDIT)),
    ];
  } finally {
    await browser.close();
    await server.stop();
  }
}
