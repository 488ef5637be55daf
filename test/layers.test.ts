import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';

const cwd = fileURLToPath(new URL('../src', import.meta.url));
const SOURCES = globSync('**/*.ts', { cwd }).map((file) => [file, readFileSync(`${cwd}/${file}`, 'utf8')]);

// The linter holds the order of the top folders. This holds the folders inside them as well.
it('has no folders that import each other, even by way of others', () => {
  const imports = new Map(SOURCES.map(([file]) => [posix.dirname(file), new Set()]));
  for (const [file, text] of SOURCES) {
    const folder = posix.dirname(file);
    for (const [, path] of text.matchAll(/(?:from |import\()'(\.[^']*)(?<!\.json)'/g)) {
      const target = posix.dirname(posix.join(folder, path));
      if (target !== folder) imports.get(folder).add(target);
    }
  }
  // A set also visits what is added to it on the way.
  for (const reached of imports.values())
    for (const folder of reached) for (const next of imports.get(folder)) reached.add(next);
  expect(imports.get('cli')).toContain('base');
  expect([...imports].filter(([folder, reached]) => reached.has(folder)).map(([folder]) => folder)).toEqual([]);
});

// Each kernel is a program of its own.
it.each([
  ["the engine's kernel", /engine\/kernel\//, 'Basis'],
  ["the search's kernel", /plant\/kernel\/(?!bound)/, 'Savepoint'],
  ["the bound's kernel", /plant\/kernel\/(?!search)/, 'Multipliers'],
  ['the rest', /^(?!.*\/kernel\/)/, 'solve'],
])('exports no name twice in %s', (_, files, known) => {
  const sources = SOURCES.filter(([file]) => files.test(file));
  const pattern = /^export (?:abstract |async )?(?:class|interface|type|function\*?|const) (\w+)/gm;
  const names = sources.flatMap(([, text]) => [...text.matchAll(pattern)].map(([, name]) => name));
  expect(names).toContain(known);
  expect(names.filter((name, place) => names.indexOf(name) !== place)).toEqual([]);
});
