import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where the app and the command line both keep their files, unless `--data-dir` is given. */
export function defaultDataDir(env = process.env, platform = process.platform): string {
  if (platform === 'win32')
    return join(env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Winnow');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Winnow');
  return join(env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'winnow');
}
