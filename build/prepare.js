// npm runs this before it packs Winnow or installs it from git. It builds the command line.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const { npm_config_global: global, npm_config_install_links: copies } = process.env;

// A global install passes `--global` on to the clone, which then gets none of its own packages.
if (!existsSync(join(root, 'node_modules', 'vite'))) {
  if (global === 'true' && copies !== 'true' && root.includes('git-clone')) {
    console.error('npm would link to a clone that it then deletes. Add --install-links.');
    process.exit(1);
  }
  execSync('npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

execFileSync(process.execPath, [join(root, 'build', 'bundle.js'), 'cli'], {
  env: { ...process.env, WINNOW_OUT: 'out' },
  stdio: 'inherit',
});
