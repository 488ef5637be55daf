import { expect, it } from 'vitest';
import { runFiles, runText } from '../support/opl.js';

const BUSES = `int pupils = ...;
dvar int+ large; dvar int+ small;
minimize 500 * large + 400 * small;
subject to { seats: 40 * large + 30 * small >= pupils; }
execute { writeln(large, " and ", small); }`;

it("prints oplrun's stages around the objective", async () => {
  expect((await runText(BUSES, 'pupils = 300;')).output).toBe(
    '\n<<< setup\n\n\n<<< generate\n\n\n<<< solve\n\n\nOBJECTIVE: 3800\n6 and 2\n\n<<< post process\n\n\n<<< done\n\n',
  );
});

it('lets a definition take the place of the data file', async () => {
  const files = { 'model.mod': BUSES, 'model.dat': 'pupils = 300;' };
  expect((await runFiles(files, { definitions: { pupils: '80' } })).objective).toBe(1000);
});

it.each([
  ['dvar float x in 0..1; minimize x; subject to { x >= 2; }', 'infeasible'],
  ['dvar float+ x; maximize x; subject to { x >= 2; }', 'unbounded'],
])('has no solution for %s', async (model, reason) => {
  expect(await runText(model)).toMatchObject({ objective: null, warnings: [expect.stringContaining(reason)] });
});

it('lists every undefined name at once, with its place', async () => {
  const run = runText('dvar float x;\nminimize a * x;\nsubject to { x >= b + c; }');
  await expect(run).rejects.toThrow(/not defined: a, b, c\n.*:2:10: a .*:3:19: b .*:3:23: c /s);
});

it.each([
  ['using CP; dvar int x;', '', 'using CP'],
  ['dvar float x; dvar float y; minimize x * y;', '', 'quadratic'],
  ['dvar float x; minimize x ^ 2;', '', 'quadratic'],
  ['int n = ...;', 'DBConnection db("odbc", "x");', 'DBConnection'],
  ['int n = ...;', 'DBExecute(db, "drop table x");', 'DBExecute'],
  ['int n = ...;', 'n, m from DBRead(db, "select 1, 2");', 'DBRead'],
  ['execute { IloOplExec("ls"); }', '', 'IloOplExec'],
])('refuses %s %s by name', async (model, data, name) => {
  await expect(runText(model, data)).rejects.toThrow(new RegExp(`:1:\\d+: .*${name}.* not supported`));
});

it.each([
  ['int a[1..2] = [1, 2];\nint b = a[3];\nexecute { b; }', /:2:\d+: .*3/],
  ['int n = 3;\nassert small: n < 2;', /:2:\d+: .*assert/],
  ['int n = ...;\nexecute { n; }', /:1:\d+: .*\bn\b/],
  ['dvar float x;\nminimize x\nsubject to {}', /:[23]:\d+: expected ";"/],
  ['execute {\n  var a = 1;\n  a.b.c();\n}', /:3:\d+: /],
  ['// nothing', /model.mod: the model is empty/],
  ['main {\n  -1;\n}', /status -1/],
])('says where %j goes wrong', async (model, message) => {
  await expect(runText(model)).rejects.toThrow(message);
});

it.each([
  ['staticLex(x + y, -x)', '6 2'],
  ['staticLex(x + y, -y)', '2 6'],
  ['staticLex(y, x)', '8 0'],
])('minimises %s one objective after another', async (objective, values) => {
  const model = `dvar int x in 0..9; dvar int y in 0..9; minimize ${objective};
    subject to { x + y >= 8; x - y <= 4 || y == 0 && x == 8 && ${objective.includes('+') ? '0' : '1'} == 1; y - x <= 4; }
    execute { write(x, " ", y); }`;
  expect((await runText(model)).printed).toBe(values);
});

it('runs the functions that a data file invokes, before the model uses the values', async () => {
  const data = `prepare {
      function doubled(list, name) { for (var i in list) list[i] *= 2; write(name, " "); return true; }
      function raised(value, name) { thisOplModel[name] = value + 1; }
    }
    d = [1 2] invoke doubled; n = 4 invoke raised;`;
  const model = 'int d[1..2] = ...; int n = ...; int total = n + sum(i in 1..2) d[i]; execute { write(total); }';
  expect((await runText(model, data)).printed).toBe('d 11');
  const defined = await runFiles({ 'model.mod': model, 'model.dat': data }, { definitions: { n: '0' } });
  expect(defined.printed).toBe('d 6');
});

it.each([
  ['prepare { function f() { return false; } }\nn = 1 invoke f;', /model.dat:2:14: this function returned false for n/],
  ['\nn = 1 invoke missing;', /model.dat:2:14: .*missing/],
  ['prepare {\n  var = 1; }', /model.dat:2:7: in this script/],
])('says where the script in %j goes wrong', async (data, message) => {
  await expect(runText('int n = ...;', data)).rejects.toThrow(message);
});
