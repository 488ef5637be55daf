import { expect, it } from 'vitest';
import { configurationFiles } from '../../../src/opl/project/project.js';
import { runFiles } from '../../support/opl.js';
import { sandbox } from '../../support/shell.js';

const configuration = (name, isDefault, ...files) =>
  `<config category="opl" default="${isDefault}" name="${name}">${files.map(([type, file]) => `<ref name="${file}" type="${type}"></ref>`).join('')}</config>`;
const settings = (gap) => `<?xml version="1.0" encoding="UTF-8"?>\r\n<settings version="2"><category name="cplex">
  <setting name="tilim" value="20.0"/><setting name="epgap" value="${gap}"/><setting name="preind" value="false"/>
  <setting name="mipemphasis" value="1"/></category></settings>`;
const MODEL =
  'int n = ...; execute { write(n, " ", cplex.tilim < 1e9 ? cplex.tilim : "none", " ", cplex.epgap, " ", cplex.preind); }';
const PROJECT = {
  'p/.oplproject': `<project><configs>${[
    configuration('Small &amp; quick', false, ['data', 'data\\SMALL.dat'], ['setting', 'm.ops'], ['model', 'm.mod']),
    configuration('Large', true, ['model', 'm.mod'], ['data', 'data/large.dat']),
    configuration('Empty', false),
  ].join('')}</configs></project>`,
  'p/m.mod': MODEL,
  'p/m.ops': settings('0.05'),
  'p/data/small.dat': 'n = 1;',
  'p/data/large.dat': 'n = 99;',
};

it('runs the default configuration from the command line', () => {
  expect(sandbox(PROJECT).run('run -p p')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('99 none 0.0001 1'),
  });
});

it('lets a script run a configuration by its name, with its settings', async () => {
  const model = 'main { new IloOplProject("p").makeRunConfiguration("Small & quick").oplModel.generate(); }';
  expect(await runFiles({ ...PROJECT, 'model.mod': model }, { gap: undefined })).toMatchObject({
    printed: '1 20 0.05 0',
    warnings: [expect.stringMatching(/m.ops: .* ignored: mipemphasis$/)],
  });
});

it('puts the flags before the settings', async () => {
  const files = { 'model.mod': MODEL, 'model.dat': 'n = 1;', 'model.ops': settings('0.05') };
  expect((await runFiles(files, { gap: 0.5, timeLimit: 100 })).printed).toBe('1 none 0.5 0');
});

it.each([
  [settings('2'), 'model.ops: cplex.epgap must be from 0 to 1, not 2'],
  [settings(''), 'not empty'],
  ['<settings><category>', 'model.ops: this is not well-formed XML'],
  ['<html></html>', 'starts with <settings>'],
])('refuses the settings %#', async (text, message) => {
  await expect(runFiles({ 'model.mod': 'int n = 1;', 'model.ops': text })).rejects.toThrow(message);
});

it.each([
  ['p', ['large'], 'there is no run configuration "large". Name one of these: "Small & quick", "Large", "Empty"'],
  ['p', ['Empty'], 'must have one model, and has 0'],
  ['p/data', [], 'it has no .oplproject'],
])('refuses -p %s %s', (folder, names, message) => {
  expect(() => configurationFiles(sandbox(PROJECT).path(folder), names, () => {})).toThrow(message);
});
