import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../setup/commands.ts';
import { SetupError } from '../setup/setup-error.js';
import type { Product } from './product.ts';

/** Writes into `folder` everything that goes in app.asar. There is no node_modules. */
export async function stageApp(folder: string, product: Product): Promise<void> {
  const { version, description, license, maintainer } = product;
  const env = { ...process.env, WINNOW_OUT: folder, WINNOW_VERSION: version };
  if ((await run(process.execPath, [join('build', 'bundle.js')], env)) !== 0) {
    throw new SetupError('The build failed. Its reason is above.');
  }
  const manifest = {
    name: 'winnow',
    productName: 'Winnow',
    desktopName: 'winnow.desktop',
    version,
    description,
    license,
    author: maintainer,
    type: 'module',
    main: 'desktop/main.js',
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
  copyFileSync('LICENSE', join(folder, 'LICENSE'));
  writeFileSync(join(folder, 'THIRD-PARTY.md'), mergeLicences(folder));
}

/** Each bundle lists its libraries under `## ` headings, and the bundles share most of them. */
function mergeLicences(folder: string): string {
  const sections = ['cli', 'desktop', 'renderer'].flatMap((part) => {
    const file = join(folder, part, 'THIRD-PARTY.md');
    const [, ...libraries] = readFileSync(file, 'utf8').split(/^(?=## \S+ - \d)/m);
    rmSync(file);
    return libraries.map((library) => library.trim());
  });
  return `${['# Libraries in Winnow', ...new Set(sections.sort())].join('\n\n')}\n`;
}
