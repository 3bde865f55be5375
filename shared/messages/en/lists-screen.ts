import type { EntryKind, ExportKind, ListName } from '../../lists.ts';

const counted = (count: number, one: string, many: string) =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

const ANY_RELAYS =
  'A country (Germany), an operator’s domain (example.org), a relay’s fingerprint, or an IP address or range.';

const rules: Record<ListName, { choice: string; badge: string; effect: string; hint: string }> = {
  blockAsExit: {
    choice: 'Block as an exit',
    badge: 'As an exit',
    effect:
      'Never used as the last relay, the one that reaches the website. This is the usual choice.',
    hint: ANY_RELAYS,
  },
  block: {
    choice: 'Block everywhere',
    badge: 'Everywhere',
    effect:
      'Never any part of your route. Winnow asks first if that would change your entry guard.',
    hint: ANY_RELAYS,
  },
  blockInScope: {
    choice: 'Block wherever my level applies',
    badge: 'Where your level applies',
    effect: 'As an exit, or everywhere if your level covers all relays. Your entry guards stay.',
    hint: ANY_RELAYS,
  },
  allow: {
    choice: 'Always allow',
    badge: 'Always',
    effect:
      'Kept even if it fails your level. An operator must still prove which relays are theirs.',
    hint: ANY_RELAYS,
  },
  spare: {
    choice: 'Allow, except as an exit',
    badge: 'Except as an exit',
    effect: 'Kept for the rest of a route. As an exit, it must still pass your level.',
    hint: `${ANY_RELAYS} An onion address keeps that site reachable.`,
  },
  trusted: {
    choice: 'Use only operators I trust',
    badge: 'Trusted',
    effect:
      'Only the exits of the operators on this list are used. A short list makes you stand out, and Winnow refuses one that is too short.',
    hint: 'An operator’s domain, such as example.org. The Exits screen shows the verified ones.',
  },
};

const kinds: Record<EntryKind, string> = {
  relay: 'Relay',
  domain: 'Operator',
  country: 'Country',
  addresses: 'Addresses',
  onion: 'Onion site',
};

const reports: Record<ExportKind, { title: string; detail: string }> = {
  torrc: {
    title: 'Tor settings',
    detail: 'Your level and lists as torrc lines. Keep it private: it can hint at your guards.',
  },
  goodContacts: { title: 'Verified contacts', detail: 'Relays whose operator is proven (YAML).' },
  badContacts: {
    title: 'Unproven contacts',
    detail: 'Relays whose proof failed or could not be reached (YAML).',
  },
  proofFiles: { title: 'Proof files', detail: 'What operators’ websites publish (JSON).' },
  relays: { title: 'All relays', detail: 'With the field names of Tor’s Onionoo service (JSON).' },
};

export const listsScreen = {
  title: 'Lists',
  lead: 'Your own exceptions to the level you chose. Most people need none.',
  whileOff: 'Winnow is off. Your lists take effect when you apply a level on Home.',
  setByCommand:
    'The level in force was set on the command line. Changes here take effect when you next apply a level.',
  notApplied: 'Your lists are saved, but tor is not using them as they are now.',
  rules,
  kinds,

  form: {
    title: 'Add to a list',
    rule: 'What should Winnow do?',
    entry: 'Which relays?',
    operator: 'Which operator?',
    note: 'Note (optional)',
    add: 'Add',
    empty: 'Type what to add first.',
    added: 'Added.',
    already: 'That is on this list already.',
  },
  guard: {
    title: (certain: boolean) =>
      certain ? 'This blocks one of your entry guards' : 'This may block your entry guard',
    unknown: 'Winnow cannot see your guards right now.',
    why: 'Your guard is the first relay, the one that sees your address. Tor keeps the same few for months on purpose: each change is a new chance of getting a bad one.',
    instead: 'Blocking as an exit leaves your guards alone.',
    confirm: 'Block anyway',
  },

  groups: {
    blocked: {
      title: 'Blocked',
      description: 'Avoided even if they pass your level. Blocking wins over allowing.',
      empty: 'Nothing is blocked.',
    },
    allowed: {
      title: 'Allowed',
      description: 'Kept even if they fail your level.',
      empty: 'No exceptions.',
    },
    trusted: {
      title: 'Trusted operators',
      description: 'While anyone is listed here, all other exits are avoided.',
      empty: 'Nobody is listed, so your level alone decides.',
    },
  },
  search: (group: string) => `Search ${group}`,
  noneFound: 'No entry matches.',
  showMore: (left: number) => `Show more (${left.toLocaleString('en')} left)`,
  matches: (count: number) => (count ? counted(count, 'relay', 'relays') : 'No relay right now'),
  notRunning: 'Not in the network right now',
  remove: 'Remove',
  removed: 'Removed.',
  removeAll: {
    ask: 'Remove all…',
    title: (group: string) => `Empty “${group}”?`,
    detail: (count: number) =>
      `This removes ${counted(count, 'entry', 'entries')}, and cannot be undone.`,
    confirm: 'Remove all',
  },
  keptReachable: 'Kept reachable',

  broken: {
    meanwhile: 'Until it is mended, the edits in it are not used and you cannot apply a level.',
    readAgain: 'Read it again',
    revert: 'Go back to Winnow’s last save',
    keptAs: (path: string) => `The file with the mistake was kept as ${path}.`,
  },
  files: {
    title: 'Import and export',
    description:
      'Coming from another tool? Import adds what is in its good_nodes, bad_nodes or trust_config file.',
    import: 'Import a file…',
    imported: (name: string, added: number) =>
      added
        ? `Added ${counted(added, 'entry', 'entries')} from ${name}.`
        : `Everything in ${name} was on your lists already.`,
    export: 'Export for other tools',
    reports,
    save: 'Save…',
    saveThe: (title: string) => `Save ${title}`,
    saved: (path: string) => `Saved as ${path}.`,
    byHand: 'Edit the lists by hand',
    byHandDetail:
      'Winnow notices changes to this file, and keeps your comments. It is made when you first add an entry.',
    path: 'path',
  },
};
