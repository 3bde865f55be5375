import type {
  Accounting,
  BandwidthHistory,
  BuildTimes,
  Checkup,
  ClockStatus,
  Finding,
  Guard,
  Severity,
} from '../../../checkup.ts';

const count = (number: number, noun: string) =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
const day = (iso: string) => iso.slice(0, 10);

function size(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), 5);
  const unit = ['bytes', 'kB', 'MB', 'GB', 'TB', 'PB'][power] ?? '';
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${unit}`;
}

function duration(seconds: number): string {
  if (seconds >= 86_400) return count(Math.round(seconds / 86_400), 'day');
  if (seconds >= 3600) return count(Math.round(seconds / 3600), 'hour');
  return count(Math.round(seconds / 60), 'minute');
}

const CLOCK: Record<ClockStatus, string> = {
  right: 'Agrees with the network, to within a few hours',
  wrong: 'Wrong',
  doubtful: 'May be ahead',
  unknown: 'Not known until Tor connects',
};

const TRAFFIC: Record<string, string> = {
  Read: 'Received',
  Write: 'Sent',
  DirRead: 'Received as a directory',
  DirWrite: 'Sent as a directory',
  IPv6Read: 'Received over IPv6',
  IPv6Write: 'Sent over IPv6',
};

/** Words that the window and the command line share. */
export const report = {
  severity: {
    error: 'Needs fixing',
    warning: 'Worth fixing',
    note: 'Good to know',
  } satisfies Record<Severity, string>,
  why: 'Why',
  fix: 'Fix',
  summary: (findings: readonly Finding[]) => {
    const problems = findings.filter(({ severity }) => severity !== 'note').length;
    return problems === 0 ? 'No problems found' : `${count(problems, 'problem')} found`;
  },

  connection: 'Connection',
  connectionState: ({ connected, bootstrap }: Checkup) => {
    if (connected) return 'Connected to the Tor network';
    return bootstrap === 100 ? 'Offline' : `Not connected yet (${bootstrap}%)`;
  },
  clock: 'Clock',
  clockState: ({ clock }: Checkup) => CLOCK[clock],
  version: 'Tor version',
  versionState: ({ version, versionStatus }: Checkup) =>
    ({
      recommended: `${version}, recommended`,
      newer: `${version}, newer than those recommended`,
      outdated: `${version}, out of date`,
      unknown: `${version}; Tor has no list of recommended versions`,
    })[versionStatus],
  settings: 'Settings',

  writtenBy: 'Written by',
  tor: (version: string) => `Tor ${version}`,
  lastWritten: 'Last saved',
  notRecorded: 'not recorded',
  guards: 'Entry guards',
  noGuards: 'Tor has not chosen any guards yet.',
  bridge: 'A bridge',
  unnamed: 'No nickname',
  guardStatus: {
    used: 'Used',
    spare: 'Spare',
    unlisted: 'Has left the network',
    down: 'Not answering',
  } satisfies Record<Guard['status'], string>,
  guardAge: ({ ageDays }: Guard) => {
    if (ageDays === null) return 'age not recorded';
    return ageDays === 0 ? 'chosen today' : `chosen about ${count(ageDays, 'day')} ago`;
  },

  buildTimes: 'Time to build a circuit',
  noBuildTimes: 'Tor has not timed any circuits yet.',
  buildSummary: ({ completed, abandoned, medianMs, fourInFiveMs }: BuildTimes) =>
    `Half took up to ${medianMs} ms, and four in five up to ${fourInFiveMs} ms. ${count(completed, 'circuit')} timed${abandoned > 0 ? `, and ${abandoned} given up` : ''}.`,

  bandwidth: 'Bandwidth history',
  noBandwidth: 'None. Only relays keep one.',
  traffic: ({ kind }: BandwidthHistory) => TRAFFIC[kind] ?? kind,
  trafficTotal: ({ totalBytes, bytes, intervalSeconds }: BandwidthHistory) =>
    `${size(totalBytes)} in up to ${duration(bytes.length * intervalSeconds)}`,

  accounting: 'Data allowance (accounting)',
  noAccounting: 'Not in use.',
  accountingSummary: (used: Accounting) =>
    [
      `${size(used.bytesRead)} received and ${size(used.bytesWritten)} sent`,
      used.intervalStart ? ` since ${day(used.intervalStart)}` : '',
      `, in ${duration(used.secondsActive)} awake.`,
      used.softLimitHitAt
        ? ` The allowance was nearly used up on ${day(used.softLimitHitAt)}.`
        : '',
    ].join(''),

  contactInfo: 'ContactInfo',
  email: 'E-mail',
  domain: 'Claimed domain',
  proof: 'Proof',
  lookedAt: 'Looked at',
  none: 'none',
  mistakes: 'Mistakes in the ContactInfo',
  whatToDo: 'What to do',
};
