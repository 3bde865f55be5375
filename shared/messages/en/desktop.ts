import type { Headline } from '../../app-state.ts';
import type { DesktopNotice } from '../../ipc/desktop.ts';
import type { Problem } from '../../problem.ts';

const headlines: Record<Headline, string> = {
  'not-connected': 'Not connected to Tor',
  off: 'Off',
  working: 'Working…',
  active: 'Active',
  attention: 'Needs attention',
};

/** Desktops keep and log notifications, so these name no site, relay or operator. */
const notices: Record<DesktopNotice, { title: string; body: string }> = {
  'protection-lost': {
    title: 'Your level is no longer in force',
    body: 'Tor may now use relays that you chose to avoid. Open Winnow to see why.',
  },
  'proof-lapsed': {
    title: 'An operator’s proof is no longer valid',
    body: 'Their relays no longer count as verified. Open Winnow for details.',
  },
  'excluded-exit-traffic': {
    title: 'A connection still uses an excluded exit',
    body: 'Open Winnow to close it.',
  },
  'plan-refused': {
    title: 'Winnow did not apply your level',
    body: 'It would leave Tor too few relays. Open Winnow to see why.',
  },
  'site-blocked': {
    title: 'A saved onion site may be out of reach',
    body: 'Tor’s settings exclude the relays that it needs. Open Winnow for details.',
  },
  'canary-lapsed': {
    title: 'A saved site’s canary is out of date',
    body: 'Open Winnow before you visit your saved sites.',
  },
  'key-changed': {
    title: 'A saved site’s signing key has changed',
    body: 'Open Winnow before you visit your saved sites.',
  },
  'not-restored': {
    title: 'Winnow could not restore Tor’s settings',
    body: 'Tor may keep your level, even after a restart if Tor Browser has saved it. To undo it, open Winnow again and choose Off, or run “winnow restore --save”.',
  },
  'was-not-restored': {
    title: 'Winnow last closed without restoring Tor’s settings',
    body: 'Tor may have kept your level meanwhile. Home shows what is in force now.',
  },
};

export const desktop = {
  name: 'Winnow',
  summary: 'Make Tor avoid relays with no accountable operator',
  usage: [
    'Usage: winnow-desktop [OPTIONS]',
    '',
    '  --hidden     Start in the tray, with no window',
    '  --practice   Label the network as a practice network',
    '',
    'It also takes the common options that `winnow --help` lists.',
  ].join('\n'),
  notices,
  tray: {
    state: (headline: Headline, practice: boolean) =>
      `${practice ? 'Winnow (practice)' : 'Winnow'}: ${headlines[headline]}`,
    withUnseen: (state: string, count: number) => `${state} (${count} unread)`,
    unseen: (title: string) => `Unread: ${title}…`,
    withCost: (level: string, percent: number) => `${level} (keeps ${percent}% of exit capacity)`,
    opensWindow: (level: string) => `${level}…`,
    newIdentity: 'New circuits (cookies and tabs stay)',
    newIdentityLimit: 'To clear those, use New Identity in Tor Browser',
    open: 'Open Winnow',
    quit: 'Quit and restore Tor',
  },
  menu: { file: '&File', view: '&View' },
  dismiss: 'OK',
  cannotStart: 'Winnow cannot start',
  notDone: 'Winnow could not do that',
  notRestored: {
    ...notices['not-restored'],
    stay: 'Keep running',
    quit: 'Quit anyway',
  },
  notInstalled: {
    code: 'not-installed',
    cause: 'macOS is running Winnow from a temporary place, which will be gone at the next login.',
    next: 'Move Winnow to Applications, open it from there, and turn on Start at login again.',
  } satisfies Problem,
  badRequest: (): Problem => ({
    code: 'bad-request',
    cause: 'Winnow cannot use what was entered: it is too long, or not in the form expected.',
    next: 'Check it, then try again.',
  }),
};
