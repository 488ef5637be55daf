// Writes the report of a saved result, and opens it in a browser.
// Usage: time-report INSTANCE RESULT REPORT CHROMIUM

import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { readInstance, save } from '../../src/index.js';

const [instanceFile, resultFile, report, executablePath] = process.argv.slice(2);

async function timed(what: string, work: () => Promise<unknown>): Promise<void> {
  const start = performance.now();
  await work();
  console.log(`${what}: ${((performance.now() - start) / 1000).toFixed(2)} s`);
}

const [instance, result] = [await readInstance(instanceFile), JSON.parse(readFileSync(resultFile, 'utf8'))];
await timed('writing the report', () => save(report, instance, result));
console.log(`its size: ${(statSync(report).size / 1e6).toFixed(1)} MB`);
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage();
await timed('opening it and finding an item', async () => {
  await page.goto(pathToFileURL(report).href);
  await page.fill('input', result.items.at(-1));
  await page.press('input', 'Enter');
  await page.waitForSelector('#view h2');
});
await browser.close();
