import type { Notice, Progress } from '../../app-state.ts';
import type { Scope } from '../../levels.ts';
import type { Cost, Reason } from '../../plan.ts';
import type { Problem } from '../../problem.ts';
import { survey } from './survey.ts';

const percent = (share: number) => `${(share * 100).toFixed(1)}%`;
/** The first call to `toLocaleString` would add 20 ms to every command. */
const count = (number: number) => String(number).replace(/\B(?=(\d{3})+$)/g, ',');
const usage = (cause: string, next: string): Problem => ({ code: 'usage', cause, next });
const seeHelp = (command: string) =>
  `See "${['winnow', command, '--help'].filter(Boolean).join(' ')}".`;

export const cli = {
  about: 'Winnow makes tor avoid relays that have no accountable operator.',
  tradeOff:
    'Changing how tor picks relays can make you stand out, and the Tor Project discourages it. A verified operator is accountable, not proven honest.',
  headings: {
    usage: 'Usage:',
    commands: 'Commands:',
    options: 'Options:',
    common: 'Common options:',
    examples: 'Examples:',
  },
  footer:
    'Run "winnow COMMAND --help" for its options. A control password comes from a prompt or WINNOW_CONTROL_PASSWORD. Exit codes: 0 done, 1 failed or a negative verdict, 2 usage, 3 refused because too few relays would be left.',
  summaries: {
    status: 'Show whether tor is reachable, and which level is in force',
    clean: 'Apply a cleaning level',
    restore: "Give back tor's own settings",
    circuits: "Show tor's circuits, and who runs each relay",
    contact: "Read a ContactInfo, or check a relay's proof",
    onion: "Show an onion site's introduction points",
    mirror: 'Verify that a site is an official mirror',
    checkup: "Check the running tor's settings, clock and version",
    torrc: 'Check a torrc',
    state: "Read tor's state file",
  },
  flags: {
    control: "Tor's control socket, or [HOST:]PORT (default: discover)",
    dataDir: 'Where Winnow keeps its files',
    caFile: 'Also trust the certificate authorities in this file',
    doh: 'DNS-over-HTTPS resolver, reached through tor; may be repeated',
    trustAnchor: 'The DNSSEC root: a DS record in zone-file form',
    onionoo: "Where to ask for relays' contacts, through tor (default: the Tor Project)",
    timeout: 'For each request through tor; for Onionoo, each pause in it (default: 30)',
    proxyHost: "Tor's SOCKS address (default: ask tor)",
    proxyPort: "Tor's SOCKS port or socket (default: ask tor)",
    logLevel: '10 debug, 20 info (default), 30 warnings, 40 errors only',
    json: 'Print one JSON document',
    help: 'Show this help',
    version: "Show Winnow's version",
  },
  usage: {
    noCommand: usage('No command was given.', seeHelp('')),
    unknownCommand: (name: string, guess: string | undefined) =>
      usage(`There is no command "${name}".`, guess ? `Did you mean "${guess}"?` : seeHelp('')),
    unknownFlag: (flag: string, command: string, guess: string | undefined) =>
      usage(`There is no option ${flag}.`, guess ? `Did you mean --${guess}?` : seeHelp(command)),
    password: usage(
      'A password cannot be an argument, since other users could see it.',
      'Set WINNOW_CONTROL_PASSWORD, or let Winnow ask for it.',
    ),
    needsValue: (flag: string, value: string) =>
      usage(`${flag} needs a value.`, `Write ${flag} ${value}.`),
    takesNoValue: (flag: string) =>
      usage(`${flag} takes no value.`, `Write ${flag} alone, or leave it out.`),
    badNumber: (flag: string, given: string, min: number, max: number) =>
      usage(
        `"${given}" is not a value for --${flag}.`,
        `Give a number from ${min} to ${count(max)}.`,
      ),
    badChoice: (flag: string, given: string, choices: readonly string[]) =>
      usage(`"${given}" is not a value for --${flag}.`, `Give one of: ${choices.join(', ')}.`),
    missingOperand: (command: string, operands: string) =>
      usage(`"winnow ${command}" needs ${operands}.`, seeHelp(command)),
    extraOperand: (command: string, operand: string) =>
      usage(`"${operand}" was not expected.`, seeHelp(command)),
    conflict: (first: string, second: string) =>
      usage(`--${first} and --${second} cannot be used together.`, 'Leave one of them out.'),
    watchOff: usage(
      'There is nothing to watch at level 0.',
      'Choose a level from 1 to 3, or run "winnow restore".',
    ),
  },
  error: 'winnow:',
  warning: 'Warning:',
  passwordPrompt: "Tor's control password: ",
  passwordWithoutPrompt:
    'Set WINNOW_CONTROL_PASSWORD to it, or run Winnow in a terminal to be asked.',
  ownPasswordWithoutPrompt: 'A password of your own goes in WINNOW_CONTROL_PASSWORD.',
  interrupted: {
    code: 'interrupted',
    cause: 'Stopped.',
    next: 'What was learned so far is kept.',
  } satisfies Problem,
  connected: (address: string, version: string) => `Tor ${version} at ${address}`,
  steps: {
    connecting: 'Waiting for tor to connect',
    contacts: 'Asking Onionoo, through tor',
    descriptors: 'Downloading relay details',
    reading: 'Reading relay details',
    proofs: "Checking operators' proofs",
    onions: 'Finding introduction points',
    applying: 'Applying',
    restoring: 'Restoring',
  } satisfies Record<Progress['step'], string>,
  downloadNotice: survey.downloading,
  contactsHeldBack: {
    ask: 'Use the new details anyway? [y/N] ',
    howTo:
      'Winnow goes on with the earlier details. To be asked, run it in a terminal; to have tor fetch signed details, add --onionoo off.',
  },
  level: (name: string, scope: Scope) =>
    `${name} (${scope === 'all' ? 'every position' : 'exits'})`,
  status: {
    description:
      'Shows the tor that Winnow finds, and the level that is in force as read back from it.',
    bootstrap: (percent: number) =>
      percent === 100
        ? 'Connected to the Tor network.'
        : `Not connected to the Tor network yet (${percent}%).`,
    off: 'Level: Off. Tor has its own settings.',
    notInForce: 'Level: none is in force.',
    inForce: (level: string, since: string) => `Level: ${level}, since ${since}.`,
    lists: (excluded: number, pinned: number) =>
      `Winnow excludes ${count(excluded)} relays${pinned > 0 ? `, and names the ${count(pinned)} exits to use` : ''}.`,
    changed:
      'Tor has relay lists from Winnow that are not its last plan: another program changed them, or tor loaded them from its torrc. Run "winnow clean" or "winnow restore".',
  },
  clean: {
    description:
      'Finds out who runs each relay and tells tor to avoid those that fail the level. The settings stay until "winnow restore" or until tor restarts.',
    flags: {
      level:
        '0 Off, 1 Light (has a contact), 2 Careful (has an e-mail address; default), 3 Strict (has a verified proof)',
      badOn: 'A custom level: any of Empty, NoEmail, NotGood, with commas between',
      scope: 'Clean the exits (default), or every position',
      strictNodes: "Set tor's StrictNodes (default: leave it)",
      dryRun: 'Show the plan and its cost; change nothing',
      watch: 'Keep running and keep the level in force; restore tor on exit',
      savedOnly: 'Use cached proofs only; request none',
      waitBoot: 'Wait at most this long for tor to connect (default: while it makes progress)',
      pointsTimeout:
        "Wait at most this long for an onion site's introduction points; 0 skips them (default: 60, or up to 240 while tor is receiving). --watch heeds only 0",
      torrc: 'Also check this torrc, and advise on it',
    },
    applied: (level: string) => `${level} is in force.`,
    unchanged: (level: string) => `${level} was already in force; nothing had to be sent.`,
    dryRun: (level: string) => `${level} would do this. Nothing was changed.`,
    cost: (cost: Cost) => [
      `Exit capacity kept: ${percent(cost.exitShare)} (${count(cost.exitsKept)} of ${count(cost.exits)} exits)`,
      ...(cost.middleShare < 1 ? [`Middle capacity kept: ${percent(cost.middleShare)}`] : []),
      `Relays excluded: ${count(cost.relaysExcluded)} of ${count(cost.relays)}`,
    ],
    removed: {
      Empty: 'no contact details',
      NoEmail: 'no e-mail address',
      NotGood: 'no verified proof',
      Unknown: 'details not arrived',
      Blocked: 'on your block list',
      NotTrusted: 'not a trusted operator',
      OwnSetting: 'your own tor settings',
    } as Partial<Record<Reason, string>>,
    operators: (total: number) => `Verified operators of the kept exits: ${count(total)}`,
    operator: (name: string, share: number, exits: number) =>
      `${percent(share).padStart(6)}  ${name} (${exits === 1 ? '1 exit' : `${count(exits)} exits`})`,
    concentration: (operators: number, share: number) =>
      `${operators === 1 ? 'One operator holds' : `${operators} operators hold`} ${percent(share)} of the exit capacity that is kept.`,
    openStreams: (streams: number) =>
      `${streams === 1 ? '1 connection that was' : `${count(streams)} connections that were`} already open will stay on an excluded exit until closed. "winnow circuits" shows which.`,
    undo: 'Undo with "winnow restore".',
    unreachableOnion: (address: string, cause: string) =>
      `${address}.onion may not stay reachable. ${cause}`,
    watching: 'Keeping watch. Ctrl-C restores tor and stops.',
    notices: {
      'protection-lost': 'The level is no longer in force.',
      'proof-lapsed': "An operator's proof is no longer valid.",
    } as Partial<Record<Notice, string>>,
    yielded:
      "Another program changed tor's relay lists. Winnow leaves them until tor reloads or restarts.",
    stopped: 'Stopped keeping watch.',
  },
  restore: {
    description:
      "Takes everything of Winnow's out of tor, and leaves your own settings exactly as they were.",
    save: "If Tor Browser saved Winnow's lists into its torrc, take them out of it too",
    restored: 'Restored: tor has your own settings again.',
    nothing: "Nothing to restore: tor has nothing of Winnow's.",
    ask: 'Take them out of that file now? [Y/n] ',
    saved: 'The clean settings are saved in the torrc.',
    howToStopFetching:
      'Unless you set it yourself, delete that line and restart Tor Browser, or let the Winnow app remove it.',
    howToSave: 'Run "winnow restore --save" to take them out. Your own settings stay.',
  },
  circuits: {
    description:
      "Shows tor's circuits and the connections on them. Operators come from cached proofs; nothing is requested.",
    all: "Also list tor's housekeeping and Winnow's own circuits (--json always does)",
    none: 'No circuit carries your traffic now.',
    folded: (circuits: number) => `${count(circuits)} more for housekeeping; --all shows them.`,
    title: (id: string, about: string) => `Circuit ${id}: ${about}`,
    conflux: 'one leg of a conflux pair',
    excluded: 'ON AN EXCLUDED EXIT',
    verified: (domain: string) => `verified: ${domain}`,
    claimed: (domain: string) => `unproven claim: ${domain}`,
  },
};
