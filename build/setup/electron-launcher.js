// The fallback runtime has no default app, so this does that job:
// electron [-r MODULE]... [--switch]... FOLDER|FILE [arguments]
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { app } from 'electron';

const require = createRequire(resolve('index.js'));

/** @param {string[]} args */
async function launch([arg, ...rest]) {
  if (arg === undefined) throw new Error('Name the folder or file of the app to run.');
  if (arg === '-r' || arg === '--require') require(rest.shift() ?? '');
  if (arg.startsWith('-')) return launch(rest);

  const entry = require.resolve(resolve(arg));
  const manifest = join(resolve(arg), 'package.json');
  const isPackage = existsSync(manifest);
  // Electron's own default app calls these two setters, which its types leave out.
  const setters = /** @type {Record<'setAppPath' | 'setVersion', (value: string) => void>} */ (
    /** @type {unknown} */ (app)
  );
  setters.setAppPath(dirname(isPackage ? manifest : entry));
  if (isPackage) {
    const { name, productName = name, version = '0.0.0' } = require(manifest);
    app.setName(productName);
    setters.setVersion(version);
  }
  await import(pathToFileURL(entry).href);
}

Object.defineProperty(process, 'defaultApp', { value: true, enumerable: true });
await launch(process.argv.slice(1)).catch((error) => {
  console.error(error);
  app.exit(1);
});
