import type { LevelChoice } from '../../app-state.ts';
import type { Condition } from '../../levels.ts';
import type { Reason } from '../../plan.ts';
import type { Problem } from '../../problem.ts';
import type { RelayRow } from '../../relays.ts';

const percent = (share: number) => `${Math.floor(share * 1000) / 10}%`;
const relays = (count: number) =>
  count === 1 ? '1 relay' : `${count.toLocaleString('en')} relays`;

type Explained = Pick<RelayRow, 'reasons' | 'exclusion' | 'proof' | 'operator'>;

const UNPROVEN: Record<RelayRow['proof'], string> = {
  none: 'its operator offers no proof of who they are',
  failed: 'the website that it names does not vouch for it',
  unreachable: 'the website that it names could not be reached to check',
  unchecked: 'its proof has not been checked yet',
  verified: 'its proof was not verified when the level was applied',
};

function fault(reason: Reason, { proof }: Explained): string | undefined {
  const faults: Partial<Record<Reason, string>> = {
    Empty: 'it gives no contact details',
    NoEmail: 'it gives no e-mail address',
    NotGood: UNPROVEN[proof],
    Unknown: 'its details have not arrived, so nothing about it is proven',
    Blocked: 'it is on your block list',
    NotTrusted: 'it is not verified for one of the operators you trust',
    OwnSetting: 'your own tor settings exclude it',
  };
  return faults[reason];
}

const SPARED: Partial<Record<Reason, string>> = {
  Allowed: 'it is on your allow list',
  NotAnExit: 'it is not an exit, and only exits are being cleaned',
  Guard: 'it is one of your entry guards, and a forced change of guard is itself a risk',
  Layer2Guard: 'tor relies on it to reach onion sites, and changing it often is itself a risk',
  IntroductionPoint: 'one of your saved onion sites is reached through it',
};

/** One sentence on why a relay is kept or excluded. */
function why(relay: Explained): string {
  const { reasons, exclusion, operator } = relay;
  const [deciding = 'Passes'] = reasons;
  const [faulty] = reasons.flatMap((reason) => fault(reason, relay) ?? []);
  const [spared] = reasons.flatMap((reason) => SPARED[reason] ?? []);
  if (exclusion !== 'none') {
    if (!faulty || SPARED[deciding])
      return 'Excluded for now; the next update of the level brings it back.';
    if (spared)
      return `Not used as an exit because ${faulty}, but otherwise kept because ${spared}.`;
    return `${exclusion === 'all' ? 'Not used at all' : 'Not used as an exit'} because ${faulty}.`;
  }
  if (spared) return `Kept${faulty ? ` although ${faulty},` : ''} because ${spared}.`;
  if (deciding === 'Unknown') return 'Kept for now, because its details have not arrived yet.';
  if (faulty)
    return `Still in use, but the next update of the level excludes it because ${faulty}.`;
  return operator ? `Kept: ${operator} vouches for it.` : 'Kept: no level in force excludes it.';
}

export const plan = {
  levelName: { 0: 'Off', 1: 'Light', 2: 'Careful', 3: 'Strict', custom: 'Custom' } satisfies Record<
    LevelChoice,
    string
  >,
  levelSummary: {
    0: 'Tor picks relays as it normally does.',
    1: 'Avoids relays that give no contact details.',
    2: 'Avoids relays that give no e-mail address.',
    3: 'Avoids relays that have no verified operator.',
    custom: 'The conditions that you chose in Settings.',
  } satisfies Record<LevelChoice, string>,
  conditions: {
    Empty: 'No contact details',
    NoEmail: 'No e-mail address',
    NotGood: 'No verified operator',
  } satisfies Record<Condition, string>,
  why,
  floor: {
    exitShare: (share: number) =>
      `leave only ${percent(share)} of the exit capacity, and tor needs at least 10%`,
    exitCount: (kept: number, needed: number) =>
      `leave only ${kept} exits, and tor needs at least ${needed}`,
    https: 'leave no exit that can reach secure websites (port 443)',
    noGuard: 'leave no entry guard',
    newGuards: 'leave under a fifth of all guards, at which point tor replaces your entry guards',
    refusal: (shortfall: string, counted: { ownSettings: boolean; lists: boolean }): Problem => ({
      code: 'floor',
      cause: `This would ${shortfall}.`,
      next: `Nothing was changed. Choose a lighter level${counted.lists ? ', or loosen your lists' : ''}${counted.ownSettings ? ', or loosen the node lists in your own tor settings, which count too' : ''}.`,
    }),
  },
  warnings: {
    contested: (names: string[]) =>
      `${relays(names.length)} on both your allow list and your block list (${names.slice(0, 5).join(', ')}${names.length > 5 ? ', …' : ''}): the block list wins.`,
    blockedGuards: (count: number) =>
      `Your block list excludes ${count} of your entry guards. Tor will pick others, and each change of guard is a risk.`,
    unknown: (count: number, excluded: boolean) =>
      `The details of ${relays(count)} have not arrived. Until they do, such relays are ${excluded ? 'left out' : 'kept'}.`,
    ownExitNodes:
      'Your own ExitNodes setting is left alone, so a relay that joins it later can be used before Winnow has checked it.',
    strictNodes:
      'With StrictNodes on and every position cleaned, an onion site whose relays are all excluded will not load. Save such a site to keep it reachable.',
    noCountries:
      'Your lists name countries, but this tor has no GeoIP file, so those entries match no relay.',
  },
  renewedLayer2:
    'Tor has picked new relays for reaching onion sites (its layer-2 guards), so that they meet this level too. Later updates leave them alone.',
  notTaken: {
    code: 'not-taken',
    cause: 'Tor accepted the change, but its settings read back differently.',
    next: 'A filter or another program may stand between Winnow and tor. Do not count on a level being in force.',
  } satisfies Problem,
  changedElsewhere: {
    code: 'changed-elsewhere',
    cause:
      "Another program changed tor's relay lists, so the level is no longer in force as you set it.",
    next: 'Winnow will not fight over them. Apply the level again when you are ready.',
  } satisfies Problem,
  leftovers: {
    code: 'leftovers',
    cause:
      'Tor still has relay lists from an earlier use of Winnow. They are not being kept up to date.',
    next: "Apply a level to replace them, or restore tor's own settings.",
  } satisfies Problem,
  savedInTorrc: (path: string): Problem => ({
    code: 'saved-in-torrc',
    cause: `Tor Browser saved Winnow's settings into ${path}, so they would return when it restarts.`,
    next: 'Save the clean settings to take them out. Your own settings stay.',
  }),
  leftInTorrc: (path: string): Problem => ({
    code: 'saved-in-torrc',
    cause: `Tor Browser saved Winnow's settings into ${path}, and Winnow could not take them out of that file. Tor would go on using them, ever more out of date.`,
    next: 'Open Tor Browser and then quit Winnow, or run "winnow restore --save" while Tor Browser is open.',
  }),
  openOnExcluded: (count: number): Problem => ({
    code: 'excluded-exit-traffic',
    cause: `${count === 1 ? 'One connection that was' : `${count} connections that were`} already open still ${count === 1 ? 'uses' : 'use'} an exit that is now excluded.`,
    next: 'Closing them may interrupt a download or a call; pages reconnect through a kept exit.',
  }),
  notReady: {
    code: 'not-ready',
    cause: 'Winnow has not finished checking the relays, so your level is not in force.',
    next: 'Let the check finish.',
  } satisfies Problem,
  noCustomLevel: {
    code: 'no-level',
    cause: 'There is no such level to apply.',
    next: 'Choose a level on Home, or set custom conditions in Settings.',
  } satisfies Problem,
  cannotRestore: {
    code: 'cannot-restore',
    cause:
      'Winnow cannot reach tor to give back its settings. If that tor is still running, the level stays in force until it restarts.',
    next: 'Restart Tor Browser, or run "winnow restore" once tor answers again.',
  } satisfies Problem,
};
