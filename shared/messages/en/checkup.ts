import type { Problem } from '../../problem.ts';
import { commands } from './checkup/commands.ts';
import { findings } from './checkup/findings.ts';
import { operator } from './checkup/operator.ts';
import { report } from './checkup/report.ts';
import { screen } from './checkup/screen.ts';

export const checkup = {
  commands,
  findings,
  operator,
  report,
  screen,

  notAFile: 'it is not an ordinary file or a folder',
  relativeTorrc: (path: string) => `Tor calls it ${path}, and does not say in which folder.`,
  torrcUnseen: (path: string) =>
    `Winnow can see no file at ${path}. Tor may be running without one.`,
  tooManyLines: (name: string, limit: number): Problem => ({
    code: 'file-too-large',
    cause: `${name} has more than the limit of ${limit.toLocaleString('en')} lines.`,
    next: 'Check that it is the right file.',
  }),
  notState: (name: string): Problem => ({
    code: 'not-state',
    cause: `${name} is not one of Tor’s state files.`,
    next: 'The file is called “state”, and is in Tor’s data folder.',
  }),
  elsewhere: {
    code: 'tor-elsewhere',
    cause: 'This Tor runs on another computer, where Winnow cannot read its files.',
    next: 'Copy the file to this computer, and check the copy.',
  } satisfies Problem,
  noStateYet: (path: string): Problem => ({
    code: 'file-missing',
    cause: `Winnow cannot see Tor’s state file, ${path}.`,
    next: 'A system tor keeps it private, and a new one may not have written it yet. You can check a copy of it.',
  }),
};
