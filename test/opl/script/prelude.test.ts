import { expect, it } from 'vitest';
import { printedBy } from '../../support/opl.js';

const DATA = `tuple Line { key int id; float units; {int} weeks; }
  {Line} Lines = {<i, 10 * i, {i}> | i in 1..3};
  float cost[l in Lines] = l.id; int grid[i in 1..2][j in 1..1200] = i * j; {int} Small = {1, 2}; int n = 1;`;

// Each reads a value, changes it by another way, and must not be given the old one.
it.each([
  ['var a = Lines.find(2); a.units; for (var l in Lines) l.units += 1; write(a.units);', '21'],
  ['for (var l in Lines) l.units; Lines.find(3).units = 5; for (l in Lines) write(l.units, " ");', '10 20 5'],
  ['for (var l in Lines) cost[l]; var same = thisOplModel.cost; same[l] = 9; for (l in Lines) write(cost[l]);', '129'],
  ['for (var j = 1; j < 9; j++) grid[2][j + 1] += grid[2][j]; write(grid[2][9]);', '90'],
  ['for (var i in Small) write(i); Small.add(3); Small.remove(1); for (i in Small) write(i);', '1223'],
  ['write(n); thisOplModel.n = 2; write(n); n = 3; write(thisOplModel.n);', '123'],
  ['for (var l in Lines) l.weeks.add(7); for (l in Lines) write(l.weeks.size);', '222'],
  ['var sum = 0; for (var j = 1; j <= 1200; j++) sum += grid[2][j]; write(sum);', '1441200'],
])('sees every change in %s', async (script, printed) => {
  expect(await printedBy(`${DATA} execute { ${script} }`)).toBe(printed);
});

it('converts nothing for ===, but takes a variable for its value', async () => {
  const model =
    'dvar int x in 2..2; minimize x; subject to {} execute { write(x === 2, x === "2", x !== 3, "1" == 1); }';
  expect(await printedBy(model)).toBe('truefalsetruetrue');
});

it.each([
  ['new Date("12/25/1932 14:35:12 820").toLocaleString()', '12/25/1932 14:35:12 820'],
  ['new Date(Date.UTC("1/2/2027 3:04:05 6")).toUTCString()', '01/02/2027 03:04:05 006'],
  ['Date.parse("1/2/2027 0:00:01 5") - new Date(2027, 0, 2)', '1005'],
  ['new Date(2027, 0, 2).getYear()', '2027'],
])('has the dates of ILOG Script: %s', async (expression, printed) => {
  expect(await printedBy(`execute { write(${expression}); }`)).toBe(printed);
});
