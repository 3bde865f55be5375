import { dialog, type BrowserWindow } from 'electron';
import { explainError } from '../../shared/explain-error.ts';
import { t } from '../../shared/messages/index.ts';
import { plainText } from '../../shared/plain-text.ts';
import { writeAtomically } from '../store/atomic-write.ts';

export function describeError(error: unknown): string {
  const { cause, next, command } = explainError(error);
  return [cause, next, ...(command ? [command] : [])].map(plainText).join('\n\n');
}

export async function showError(message: string, error: unknown): Promise<void> {
  await dialog.showMessageBox({
    type: 'error',
    title: t.desktop.name,
    message,
    detail: describeError(error),
    buttons: [t.desktop.dismiss],
  });
}

export async function confirmQuitUnrestored(error: unknown): Promise<boolean> {
  const words = t.desktop.notRestored;
  const { response } = await dialog.showMessageBox({
    type: 'warning',
    title: t.desktop.name,
    message: words.title,
    detail: `${describeError(error)}\n\n${words.body}`,
    buttons: [words.stay, words.quit],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}

/** The window never names a path: only the user does. */
export async function saveFile(
  parent: BrowserWindow | null,
  file: { name: string; text: string },
): Promise<string | null> {
  const options: Electron.SaveDialogOptions = {
    defaultPath: file.name,
    properties: ['showOverwriteConfirmation', 'createDirectory', 'dontAddToRecent'],
  };
  const { canceled, filePath } = await (parent
    ? dialog.showSaveDialog(parent, options)
    : dialog.showSaveDialog(options));
  if (canceled || !filePath) return null;
  await writeAtomically(filePath, file.text);
  return filePath;
}
