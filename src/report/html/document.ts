import { createHash } from 'node:crypto';
import { type Content, html, Markup } from './markup.js';
import { STYLE } from './style.js';

/** One file that fetches nothing. Its policy lets only this `script` run. */
export function documentOf(title: string, body: Content, script?: string): string {
  const allowed = script && html` script-src 'sha256-${createHash('sha256').update(script).digest('base64')}';`;
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none';${allowed} style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
<h1>${title}</h1>
${body}
${script && html`<script>${new Markup(script)}</script>`}
</html>
`.text;
}
