// The script of a report. It unpacks the plan, and shows the view that the address names in place of the summary.

import { html } from '../html/markup.js';
import { unpacked } from '../html/payload.js';
import { hashOf } from '../html/tables.js';
import { Finder } from './finder.js';
import { Views } from './views.js';

const element = <Kind extends HTMLElement>(selector: string): Kind => document.querySelector(selector) as Kind;
const [summary, view, found, input] = [
  element('main'),
  element('#view'),
  element('#found'),
  element<HTMLInputElement>('input'),
];

async function loaded(): Promise<{ views: Views; finder: Finder }> {
  const characters = atob(element<HTMLDataElement>('data').value);
  const bytes = new Uint8Array(characters.length).map((_, place) => characters.charCodeAt(place));
  const text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
  const payload = unpacked(text);
  return { views: new Views(payload), finder: new Finder(payload.ledger) };
}

const plan = loaded();

async function showView(): Promise<void> {
  const { views } = await plan;
  const [name, key] = location.hash.slice(1).split('=');
  const content = views.named(name, key === undefined ? undefined : JSON.parse(decodeURIComponent(key)));
  view.innerHTML = html`${content}`.text;
  [view.hidden, summary.hidden] = [!content, Boolean(content)];
}

async function showFound(): Promise<void> {
  const matches = (await plan).finder.find(input.value);
  const lines = matches.map(
    ({ link, about }) => html`<a href="${hashOf(link)}">${link.text} <small>${about}</small></a>`,
  );
  found.innerHTML = html`${lines.length > 0 ? lines : html`<p>Nothing has that name.</p>`}`.text;
  found.hidden = input.value.trim() === '';
}

input.addEventListener('input', showFound);
input.addEventListener('keydown', async ({ key }) => {
  if (key === 'Escape') found.hidden = true;
  if (key !== 'Enter') return;
  await showFound();
  found.querySelector('a')?.click();
});
document.addEventListener('click', ({ target }) => {
  found.hidden ||= target !== input;
});
addEventListener('hashchange', () => showView().then(() => scrollTo(0, 0)));
element('nav').hidden = false;
void showView();
