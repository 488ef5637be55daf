export const STYLE = `
:root { --ink: #1c2430; --soft: #586474; --line: #d8dde4; --blue: #2f6db5; --amber: #e39b2d; --red: #b9372e; }
* { box-sizing: border-box; }
body { max-width: 76rem; margin: 0 auto; padding: 1rem; background: #fff; color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 1.6rem 0 .4rem; font-size: 1.15rem; }
h3 { margin: 1rem 0 .3rem; font-size: 1rem; }
p { margin: .3rem 0; }
small, .soft, dt { color: var(--soft); }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr)); gap: .6rem; margin: 1rem 0 .6rem; }
.figures div { padding: .5rem .8rem; border: 1px solid var(--line); border-radius: 6px; }
dd { margin: 0; } dd b { display: block; font-size: 1.3rem; white-space: nowrap; }
.scroll { overflow-x: auto; margin: .5rem 0; }
table { border-spacing: 0; font-size: .85rem; overflow-wrap: normal; }
.grid { width: 100%; }
.even { table-layout: fixed; min-width: 56rem; } .even th:first-child { width: 10rem; }
.load td, .load th:not(:first-child) { padding-inline: 0; text-align: center; }
.drawing td, .drawing th { padding: 0; border: 0; } .drawing th:first-child { position: static; } .drawing .chart { margin: .8rem 0 .4rem; }
.pair { display: flex; flex-wrap: wrap; gap: 0 3rem; align-items: start; } .pair > * { max-width: 100%; }
a { color: var(--blue); text-decoration: none; } a:hover { text-decoration: underline; }
nav { position: relative; display: flex; flex-wrap: wrap; gap: .4rem 1.2rem; align-items: center; margin: .7rem 0; }
[hidden] { display: none !important; }
input { width: min(100%, 26rem); padding: .4rem .6rem; border: 1px solid var(--soft); border-radius: 6px; font: inherit; }
#found { position: absolute; top: 100%; z-index: 2; width: min(100%, 40rem); margin-top: .2rem; background: #fff; box-shadow: 0 2px 12px #0004; }
#found > * { display: block; margin: 0; padding: .25rem .6rem; } #found a:is(:hover, :focus) { background: #e6eef8; }
.warning { padding-left: .6rem; border-left: 4px solid var(--amber); }
.list :is(td, th) { position: static; min-width: 0; text-align: left; vertical-align: top; white-space: nowrap; }
.list .figure { text-align: right; } .list .prose { min-width: 12rem; white-space: normal; overflow-wrap: anywhere; }
.fork { list-style: none; margin-left: -1rem; } .fork .chain { margin-left: 1rem; } summary { cursor: pointer; }
.chain { margin: .2rem 0; padding-left: 1.2rem; font-size: .9rem; }
.heat { width: 100%; border-spacing: 1px; font-size: .7rem; } .heat :is(td, th) { padding: .15rem 0; border: 0; text-align: center; }
.heat td { min-width: 1.5rem; } .heat.dense td { min-width: 1.1rem; font-size: .55rem; } .heat.fine td { min-width: 2px; font-size: 0; }
.heat th:first-child { width: 9rem; padding-right: .4rem; font-size: .8rem; text-align: left; }
.heat thead span { writing-mode: vertical-rl; rotate: 180deg; white-space: nowrap; font-weight: 400; }
.h0 { background: #f4f6f9; color: var(--soft); } .h1 { background: #dce8f5; } .h2 { background: #a9c6e6; }
.h3 { background: #f2c57c; } .h4 { background: var(--red); color: #fff; } .h5 { background: var(--ink); color: #fff; }
.legend i { padding: 0 .4rem; font-style: normal; }
.axis { display: flex; justify-content: space-between; color: var(--soft); font-size: .7rem; }
th, td { padding: .2rem .45rem; border-bottom: 1px solid var(--line); text-align: right; }
thead th { color: var(--soft); vertical-align: bottom; }
th:first-child { position: sticky; left: 0; min-width: 6rem; max-width: 14rem; background: #fff; text-align: left;
  overflow-wrap: anywhere; }
.lots td:not(:empty) { background: #e6eef8; }
svg { display: block; width: 100%; height: 11rem; overflow: visible; }
path { vector-effect: non-scaling-stroke; }
.blue { fill: var(--blue); color: var(--blue); } .amber { fill: var(--amber); color: var(--amber); }
.red { fill: var(--red); color: var(--red); }
.line { fill: none; stroke: currentColor; stroke-width: 2; } .dashed { stroke-dasharray: 6 4; } .dotted { stroke-dasharray: 2 3; }
.rule { stroke: var(--line); }
.chart { position: relative; margin: 1rem 1.2rem 1.8rem 3.4rem; }
.tall svg { height: 18rem; }
.chart span { position: absolute; color: var(--soft); font-size: .75rem; white-space: nowrap; }
.chart .x { top: 100%; transform: translateX(-50%); } .chart .y { right: 100%; padding-right: .4rem; transform: translateY(50%); }
.gantt { display: grid; grid-template-columns: max-content 1fr; gap: 3px .6rem; font-size: .75rem; line-height: 1.5rem; }
.gantt div { position: relative; display: flex; min-width: 0; height: 1.5rem; break-inside: avoid; }
.gantt u { position: absolute; height: 100%; border: 1px solid var(--soft); pointer-events: none; }
.gantt i { min-width: 3px; background: var(--amber); }
.gantt b { min-width: 1px; overflow: hidden; background: var(--blue); color: #fff; font-weight: 400; text-indent: 3px; white-space: nowrap; }
.legend span { margin-right: 1rem; white-space: nowrap; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr)); gap: .8rem 1.2rem; margin-bottom: .8rem; }
.cards figure { margin: 0; font-size: .85rem; } .cards svg { height: 3rem; } .cards small { float: right; }
@media (max-width: 40rem) { .chart .x:nth-of-type(even) { display: none; } }
@page { size: landscape; margin: 12mm; }
@media print {
  html { font-size: 12px; } body { max-width: none; padding: 0; font-size: 1rem; print-color-adjust: exact; }
  nav, .screen { display: none; } a { color: inherit; } .list { font-size: .8rem; } .heat:is(.dense, *) td { min-width: 0; }
  .scroll { overflow: visible; } th:first-child { position: static; }
  th, td { padding: .15rem .3rem; }
  h2, h3, h2 + p, .legend { break-after: avoid; } tr, figure, .chart, .figures, .scroll:not(:has(tr:nth-child(16))) { break-inside: avoid; }
}`;
