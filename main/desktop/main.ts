import { runCommandLine, wantsCommandLine } from './command-line.ts';
import { failToStart, launch } from './launch.ts';

// Electron starts Chromium only once this module has finished, so the command line needs no display.
if (wantsCommandLine()) await runCommandLine();
else launch().catch(failToStart);
