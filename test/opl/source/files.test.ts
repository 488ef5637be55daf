import { readdirSync, symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runFiles } from '../../support/opl.js';
import { sandbox } from '../../support/shell.js';

it.each([
  'new IloOplOutputFile("HOME/link/../kept.lp").write(1);',
  'thisOplModel.generate(); cplex.exportModel("HOME/link/../kept.lp");',
  'thisOplModel.generate(); cplex.exportModel("HOME/link/../new.lp");',
])('does not leave its folders through a link and then "..", in %s', async (script) => {
  const [home, outside] = [sandbox(), sandbox({ 'kept.lp': 'kept', 'inner/file': '' })];
  symlinkSync(outside.path('inner'), home.path('link'));
  const model = `dvar float+ x; minimize x; subject to {} main { ${script.replace('HOME', home.path(''))} }`;
  await expect(runFiles({ 'model.mod': model }, { writableFolders: [home.path('')] })).rejects.toThrow('--allow-write');
  expect([outside.read('kept.lp'), readdirSync(outside.path(''))]).toEqual(['kept', ['inner', 'kept.lp']]);
});
