/** `npm start -- [--fallback-runtime] [the app's options]` */
import { bundle, hasDisplay, runApp } from '../setup/commands.ts';
import { ensureElectron } from '../setup/electron.ts';
import { OUT } from '../setup/places.js';
import { SetupError } from '../setup/setup-error.js';

const FALLBACK_FLAG = '--fallback-runtime';
const args = process.argv.slice(2);

const electron = await ensureElectron({ allowFallback: args.includes(FALLBACK_FLAG) });
await bundle();
if (!hasDisplay()) {
  throw new SetupError(
    `There is no display for the window. Try \`node ${OUT}/cli/winnow.js --help\`, or \`npm run demo\`.`,
  );
}
process.exitCode = await runApp(
  electron,
  args.filter((arg) => arg !== FALLBACK_FLAG),
);
