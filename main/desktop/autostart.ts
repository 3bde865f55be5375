import { rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { t } from '../../shared/messages/index.ts';
import { unwritable, writeAtomically } from '../store/atomic-write.ts';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Desktop Entry Specification, "Possible value types". */
const value = (text: string) => text.replace(/[\\\n\r\t]/g, (found) => ESCAPES[found] ?? found);

/** The same, "The Exec key". */
const quoted = (word: string) => `"${word.replace(/["`$\\]/g, '\\$&').replaceAll('%', '%%')}"`;

export function autostartEntry(command: readonly string[], folder: string): string {
  return [
    '[Desktop Entry]',
    'Type=Application',
    `Name=${t.desktop.name}`,
    `Comment=${t.desktop.summary}`,
    'Icon=winnow',
    `Exec=${value(command.map(quoted).join(' '))}`,
    // Paths among the arguments may be relative.
    `Path=${value(folder)}`,
    '',
  ].join('\n');
}

/** Adds or removes the XDG autostart entry that runs `command` at login. */
export async function setAutostart(enabled: boolean, command: readonly string[]): Promise<void> {
  const config = process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
  const path = join(config, 'autostart', 'winnow.desktop');
  if (enabled) return writeAtomically(path, autostartEntry(command, process.cwd()));
  await rm(path, { force: true }).catch((error: unknown) => {
    throw unwritable(path, error);
  });
}
