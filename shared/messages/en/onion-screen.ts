import type { IntroductionPoint } from '../../onions.ts';

const relays = (count: number) => `${count} ${count === 1 ? 'relay' : 'relays'}`;

export const screen = {
  title: 'Onion sites',
  lead: 'Find out whether an onion address is the real one, and keep the sites you rely on within reach.',
  address: 'address',

  form: {
    label: 'Onion address',
    placeholder: 'Paste an address that ends in .onion',
    hint: 'Winnow visits the site through Tor to read its signed list of addresses. Nothing is kept unless you save the site.',
    check: 'Check',
    lookingUp: 'Asking the Tor network about this site…',
    visiting: 'Reading the site’s signed files…',
    result: 'Result',
    save: 'Save site',
    saveAnyway: 'Save anyway',
    clear: 'Clear',
    saved: 'Site saved.',
  },

  lookalike: {
    title: 'This looks like one of your saved sites, but is not on its list',
    body: 'Fake sites copy the first letters of a real address. Do not log in or send anything here. The address that you saved is:',
  },
  outdated: 'This is an older list than one that Winnow has seen before.',
  staleCanary:
    'The site’s canary has lapsed. That is a signed note, renewed every 14 days, to show that its owner is still in control.',
  badCanary: 'The site’s canary, its signed note that all is well, cannot be trusted.',
  differing: 'Some of this site’s mirrors serve different files. See the details.',
  judgedAs: (site: string) => `It was checked with the key of your saved site ${site}.`,
  mirrorOf: 'Checked with the key of your saved site:',

  points: {
    summary: (count: number) => `Reached through ${relays(count)}`,
    explanation:
      'A site picks a few relays to be contacted through, called introduction points, and changes them about daily. They cannot read your traffic.',
    blockedTitle: 'Your settings keep this site out of reach',
    blocked:
      'Every relay that leads to it is excluded. Save the site to let tor use those relays, though not as exits.',
    blockedSaved:
      'Every relay that leads to it is on your block list, or excluded by your own tor settings. Saving a site does not override those.',
    unlisted: 'Unlisted relay',
    noOperator: 'No verified operator',
    state: ({ excluded, excludedAsExit }: IntroductionPoint): string => {
      if (excluded) return 'Excluded';
      return excludedAsExit ? 'Allowed, no exit' : 'Allowed';
    },
  },

  labels: {
    details: 'Key, canary and other addresses',
    signer: 'Signed with',
    callsItself: (name: string) => `The key calls itself “${name}”.`,
    signedAt: 'List signed',
    trustedKeys: 'Confirmed keys',
    canary: 'Canary',
    mirrors: 'Addresses on the list',
    related: 'Related sites (not mirrors)',
    compared: 'Mirrors compared',
    problems: 'Problems',
    problemCount: (count: number) =>
      `${count} ${count === 1 ? 'thing' : 'things'} that Winnow noticed`,
  },

  confirm: {
    open: 'Confirm the key',
    openAgain: 'Confirm a new key',
    title: 'Confirm the site’s key',
    why: 'A key is like a signature: a fake site can have one too, but not the same one.',
    warning:
      'Do not copy it from the site that you are checking, or from Winnow. That would prove nothing.',
    label: 'Fingerprint or public key',
    hint: 'A fingerprint is usually 40 letters and digits. A public key is a longer block of text, headed “BEGIN PGP PUBLIC KEY BLOCK”.',
    chooseFile: 'Use a key file',
    tooLarge: 'That file is larger than the limit of 1 MiB. Check that it is the right one.',
    unreadable: 'That file could not be read. Paste the key instead.',
    submit: 'Confirm and save site',
    mismatch: 'That is not the key that signed this site’s list',
    mismatchBody:
      'If you copied it correctly from a source that you trust, this address may be a fake. Nothing was saved.',
    confirmed: 'Key confirmed. This is an official address, and the site is saved.',
  },

  blocked: {
    title: (count: number) =>
      count === 1
        ? 'Your level kept a site from loading'
        : 'Your level kept some sites from loading',
    body: 'Allow only a site that you meant to open: any web page can ask for an address behind your back. Allowing saves the site, and lets tor use the relays that it chose, though not as exits.',
    lookalike: 'May be a fake of a saved site',
    allow: 'Allow',
    dismiss: 'Ignore',
    allowed: 'Site allowed and saved.',
  },

  saved: {
    title: 'Saved sites',
    emptyTitle: 'No saved sites',
    empty: 'Save a site to keep the relays that it needs open, and to be warned about look-alikes.',
    numbered: (position: number) => `Site ${position}`,
    keyConfirmed: 'Key confirmed',
    keyNotConfirmed: 'Key not confirmed',
    checkedAt: (when: string) => `Checked ${when}`,
    recheck: 'Check now',
    checking: 'Visiting the site and its mirrors…',
    rename: 'Rename',
    renameTitle: 'Name this site',
    nameLabel: 'Name',
    nameSave: 'Save name',
    rechecks: 'Check it daily',
    rechecksHint:
      'Warns you if its key changes or its canary lapses. Each check is a visit, through Tor, to the site and its mirrors.',
    forget: 'Forget',
    forgetTitle: 'Forget this site?',
    forgetBody:
      'Winnow will delete its address and any key that you confirmed, and your level will apply to its relays again.',
    forgotten: 'Site forgotten.',
  },
};
