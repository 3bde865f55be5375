import type { Problem } from '../../problem.ts';

const size = (bytes: number) =>
  bytes >= 2 ** 20 ? `${Math.round(bytes / 2 ** 20)} MiB` : `${Math.round(bytes / 2 ** 10)} KiB`;

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'you do not have permission',
  EPERM: 'you do not have permission',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EROFS: 'the disk is read-only',
};
const because = (code: string) => SYSTEM_CAUSES[code] ?? code;

export const files = {
  changedMeanwhile: 'another program has just changed it',
  unreadable: (path: string, code: string): Problem => ({
    code: code === 'ENOENT' ? 'file-missing' : 'file-unreadable',
    cause: `Cannot read ${path}: ${because(code)}.`,
    next: 'Check the path and its permissions.',
  }),
  unwritable: (path: string, code: string): Problem => ({
    code: 'file-unwritable',
    cause: `Cannot write ${path}: ${because(code)}.`,
    next: `The file is as it was. ${code === 'ENOSPC' || code === 'EDQUOT' ? 'Free some space' : 'Check the path and its permissions'}, then try again.`,
  }),
  notUtf8: (folder: string): Problem => ({
    code: 'file-unwritable',
    cause: `Cannot write in ${folder}: the name of that folder is not UTF-8.`,
    next: "Use a folder whose path is UTF-8, or a link to this one. For Winnow's own files, name it with --data-dir.",
  }),
  tooLarge: (path: string, limit: number): Problem => ({
    code: 'file-too-large',
    cause: `${path} is larger than the limit of ${size(limit)}.`,
    next: 'Check that it is the right file.',
  }),
  notText: (path: string): Problem => ({
    code: 'file-not-text',
    cause: `${path} is not a text file.`,
    next: 'Check that it is the right file, and save it as UTF-8 text.',
  }),
  newer: (path: string): Problem => ({
    code: 'file-newer',
    cause: `${path} was saved by a newer version of Winnow.`,
    next: 'It has not been changed. Update Winnow, or choose another folder with --data-dir.',
  }),
  damaged: (path: string, keptAs: string): Problem => ({
    code: 'file-damaged',
    cause: `${path} was damaged, and so was its spare copy.`,
    next: `Winnow has started that file afresh, and kept the damaged one as ${keptAs}.`,
  }),
  busy: (path: string): Problem => ({
    code: 'busy',
    cause: 'Another copy of Winnow is using the same files and has not finished.',
    next: `Try again in a moment. If no other copy is running, delete ${path}.`,
  }),
  unexpected: (detail: string): Problem => ({
    code: 'unexpected',
    cause: `Winnow met an error that it did not expect: ${detail}.`,
    next: 'Try again. If it happens again, please report it.',
  }),
};
