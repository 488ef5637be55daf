import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { printable } from '../../../src/base/text/printable.js';
import { solve } from '../../../src/commands/solve.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { planPage } from '../../../src/report/html/plan-page.js';
import { generated, TINY } from '../../support/instances.js';
import { installed } from '../../support/programs.js';
import { SHOP } from '../../support/reviews.js';
import { ODD_INSTANCE } from '../../support/sheets.js';

const reportOn = async (instance) => planPage(toProblem(instance), await solve(instance, { gap: 0.01 }));
const executablePath = installed('chromium');
const LAPTOP = { width: 1366, height: 768 };
const PHONE = { width: 360, height: 740 };

it('says what the plan saves on lot-for-lot', async () => {
  // Five setups cost 3 × 60 + 2 × 45.
  expect(await reportOn(TINY)).toMatch(/Saved on lot-for-lot<dd><b>90<\/b><small>33.33%.*at a cost of 270\./s);
  expect(await reportOn({ ...TINY, capacity: [44, 44, 15] })).toContain('overloads 1 period and could not be run');
});

it('measures how far a plan may be over the best from the bound', async () => {
  const result = await solve(TINY);
  expect(await planPage(toProblem(TINY), { ...result, bound: result.objective / 2.5, gap: 0.6 })).toContain(
    'at most 150% over the best',
  );
});

it('puts late demand first, and gives the orders and the record of each item', async () => {
  const late = {
    items: ['cola'],
    demand: [[1500, 10, 10]],
    setupCost: 99,
    holdingCost: 1,
    leadTime: 1,
    backlogCost: 5,
  };
  const page = await reportOn(late);
  expect(page).toMatch(
    /1 demand is late.*cola<.*1,500.*has a lead time of 1 period.*Cost of the plan.*Orders to release.*1,520/s,
  );
  expect(page).toContain('<th>Lots arriving<td><td>1,520<td><tr><th>Closing stock<td><td>10<td>');
});

describe.runIf(executablePath)('in Chromium', () => {
  let browser = null;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  }, 60_000);
  afterAll(() => browser.close());

  async function opened(instance, viewport = LAPTOP, javaScriptEnabled = true) {
    const page = await browser.newPage({ viewport, offline: true, javaScriptEnabled });
    const complaints = [];
    for (const event of ['request', 'console', 'pageerror']) page.on(event, (complaint) => complaints.push(complaint));
    await page.setContent(await reportOn(instance));
    onTestFinished(() => expect(complaints).toEqual([]));
    return page;
  }
  const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);

  it('shows labels as text, and fetches nothing', async () => {
    const page = await opened({ ...ODD_INSTANCE, name: '<script>' }, PHONE);
    expect(await page.locator('.lots tbody th').allTextContents()).toEqual(ODD_INSTANCE.items.map(printable));
    expect([await page.title(), await page.locator('img').count()]).toEqual(['Production plan for <script>', 0]);
  });

  const textOf = async (page, heading) => {
    await page.locator('#view h2', { hasText: heading }).waitFor();
    return page.locator('#view').innerText();
  };
  const search = async (page, text) => {
    await page.fill('input', text);
    await page.press('input', 'Enter');
  };

  it('finds an item by its description, and leads to its components and their parents', async () => {
    const page = await opened(SHOP);
    await search(page, 'PLUM');
    expect(await textOf(page, 'jam @ shop')).toMatch(/Late\s+5.*Components\s.*jam @ farm/s);
    await page.locator('#view a', { hasText: 'jam @ farm' }).click();
    expect(await textOf(page, 'jam @ farm')).toMatch(/Parents\s.*jam @ shop.*Components\s.*jar/s);
    await search(page, 'oven');
    expect(await textOf(page, 'oven')).toMatch(/Used\s+0.0%\s+100.0%\s+50.0%/);
  });

  it('follows a late order to its lots, and back to the summary', async () => {
    const page = await opened(SHOP);
    await page.getByRole('link', { name: 'B', exact: true }).click();
    expect(await textOf(page, 'Order B of Bo: late')).toContain('oven is full in period 2');
    await page.getByRole('link', { name: 'the lot of 10 made on oven in period 2' }).click();
    expect(await textOf(page, '10 made on oven')).toMatch(
      /5 for order A of Al.*5 for order B of Bo.*bought from Glass Ltd/s,
    );
    await page.getByRole('link', { name: 'Summary' }).click();
    await page.getByRole('heading', { name: 'What needs attention' }).waitFor();
  });

  it('keeps every label as text in every view', async () => {
    const odd = (name) => `<img onerror=alert(1) src=x>"'</script>#=%${name}`;
    const instance = JSON.parse(
      JSON.stringify(SHOP).replace(/"(jar|oven|B|Bo|Glass Ltd|Plum jam)"/g, (_, name) => JSON.stringify(odd(name))),
    );
    const page = await opened(instance);
    for (const name of ['jar', 'oven', 'B']) {
      await search(page, odd(name));
      expect(await textOf(page, odd(name))).toContain(odd(name));
      expect(await page.locator('img').count()).toBe(0);
    }
    for (const name of ['Late orders', 'Orders to release', 'Items']) {
      await page.getByRole('link', { name, exact: true }).click();
      expect(await textOf(page, name === 'Late orders' ? '1 order is late' : name)).toContain('<img onerror=');
    }
    expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 1]);
  });

  it('has a summary that needs no script', async () => {
    const page = await opened(SHOP, LAPTOP, false);
    expect(await page.locator('body').innerText()).toMatch(
      /What needs attention.*B\s+Bo.*oven is full.*Load.*oven\s+0\s+100\s+50.*Orders to release in period 1.*Glass Ltd/s,
    );
    expect(await page.locator('input').isVisible()).toBe(false);
  });

  it.each([40, 120])('is no wider than a phone or a printed page at %d items', async (itemCount) => {
    const page = await opened(generated(itemCount, 52), PHONE);
    expect(await overflowOf(page)).toBe(0);
    // Landscape letter paper, inside its margins.
    await page.setViewportSize({ width: 965, height: 700 });
    await page.emulateMedia({ media: 'print' });
    expect(await overflowOf(page)).toBe(0);
  });
});
