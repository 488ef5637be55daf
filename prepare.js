// Runs before the build. In a global install from git, npm leaves its temporary clone without the build tools; and
// unless it is told to install links, it links to that clone and then deletes it.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';

const { npm_config_global: isGlobal, npm_config_install_links: installsLinks } = process.env;
if (isGlobal === 'true' && installsLinks !== 'true' && basename(process.cwd()).startsWith('git-clone')) {
  console.error('To install lotsize globally from git, use: npm install --global --install-links URL');
  process.exit(1);
}
if (!existsSync('node_modules/esbuild')) {
  execSync('npm ci --global=false --prefix . --include=dev --ignore-scripts --no-audit', { stdio: 'inherit' });
}
