import { common } from './window/common.ts';
import { shell } from './window/shell.ts';

export const window = { common, shell };
