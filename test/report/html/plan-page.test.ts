import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { printable } from '../../../src/base/text/printable.js';
import { solve } from '../../../src/commands/solve.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { planPage } from '../../../src/report/html/plan-page.js';
import { generated, TINY } from '../../support/instances.js';
import { installed } from '../../support/programs.js';
import { ODD_INSTANCE } from '../../support/sheets.js';

const reportOn = async (instance) => planPage(toProblem(instance), await solve(instance, { gap: 0.01 }));
const executablePath = installed('chromium');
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

it('puts shortages first, and gives the orders and the record of each item', async () => {
  const late = {
    items: ['cola'],
    demand: [[1500, 10, 10]],
    setupCost: 99,
    holdingCost: 1,
    leadTime: 1,
    backlogCost: 5,
  };
  const page = await reportOn(late);
  expect(page).toMatch(/<h2>Shortages.*<th>1<td>cola<td>1,500.*Cost of the plan.*<th>1<td>cola<td>1,520<td>2/s);
  expect(page).toContain('<th>Lots arriving<td><td>1,520<td><tr><th>Closing stock<td><td>10<td>');
});

describe.runIf(executablePath)('in Chromium', () => {
  let browser = null;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  }, 60_000);
  afterAll(() => browser.close());

  async function opened(instance, viewport) {
    const page = await browser.newPage({ viewport, offline: true });
    const complaints = [];
    for (const event of ['request', 'console', 'pageerror']) page.on(event, (complaint) => complaints.push(complaint));
    await page.setContent(await reportOn(instance));
    expect(complaints).toEqual([]);
    return page;
  }
  const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);

  it('shows labels as text, and fetches nothing', async () => {
    const page = await opened({ ...ODD_INSTANCE, name: '<script>' }, PHONE);
    expect(await page.locator('.lots tbody th').allTextContents()).toEqual(ODD_INSTANCE.items.map(printable));
    expect([await page.title(), await page.locator('img, script').count()]).toEqual([
      'Production plan for <script>',
      0,
    ]);
  });

  it('has every item of a large plan, no wider than a phone or a printed page', async () => {
    const page = await opened(generated(120, 52), PHONE);
    expect([await page.locator('.lots td').count(), await page.locator('figure').count()]).toEqual([120 * 52, 120]);
    expect(await overflowOf(page)).toBe(0);
    // Landscape letter paper, inside its margins.
    await page.setViewportSize({ width: 965, height: 700 });
    await page.emulateMedia({ media: 'print' });
    expect(await overflowOf(page)).toBe(0);
  });
});
