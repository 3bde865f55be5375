import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const WATCHER = 'org.kde.StatusNotifierWatcher';
const OBJECT = '/StatusNotifierWatcher';
const GET = 'org.freedesktop.DBus.Properties.Get';
const PROPERTY = 'IsStatusNotifierHostRegistered';

/** The same question for each D-Bus client that a desktop may have. */
const QUESTIONS = {
  'dbus-send': `--print-reply --dest=${WATCHER} ${OBJECT} ${GET} string:${WATCHER} string:${PROPERTY}`,
  gdbus: `call --session -d ${WATCHER} -o ${OBJECT} -m ${GET} ${WATCHER} ${PROPERTY}`,
  busctl: `--user get-property ${WATCHER} ${OBJECT} ${WATCHER} ${PROPERTY}`,
};

/**
 * Whether a tray icon is sure to be seen; Electron cannot tell. An XEmbed tray shows the icon too,
 * but only an X client could find it, so it counts as none.
 */
export async function hasTrayHost(): Promise<boolean> {
  if (process.platform !== 'linux') return true;
  for (const [client, question] of Object.entries(QUESTIONS)) {
    const asked = promisify(execFile)(client, question.split(' '), { timeout: 1000 });
    const answer = await asked.catch(() => null);
    if (answer) return /\btrue\b/.test(answer.stdout);
  }
  return false;
}
