import { circuits } from './window/circuits.ts';
import { common } from './window/common.ts';
import { exits } from './window/exits.ts';
import { firstRun } from './window/first-run.ts';
import { home } from './window/home.ts';
import { settings } from './window/settings.ts';
import { shell } from './window/shell.ts';

export const window = { circuits, common, exits, firstRun, home, settings, shell };
