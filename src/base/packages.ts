import { createRequire } from 'node:module';

interface Packages {
  'adm-zip': typeof import('adm-zip');
  'csv-parse/sync': typeof import('csv-parse/sync');
  'csv-stringify/sync': typeof import('csv-stringify/sync');
  'jsonc-parser': typeof import('jsonc-parser');
  saxen: typeof import('saxen');
}

/** Loads a package when it is first needed, for code that cannot wait for `import()`. */
export function load<Name extends keyof Packages>(name: Name): Packages[Name] {
  return createRequire(import.meta.url)(name);
}
