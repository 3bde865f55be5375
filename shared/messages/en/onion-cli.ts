import type { Problem } from '../../problem.ts';

export const cli = {
  forget: 'Delete the saved site and its keys',
  forgotten: 'Forgotten.',
  clash: (first: string, second: string): Problem => ({
    code: 'usage',
    cause: `--${first} and --${second} cannot be used together.`,
    next: 'Give one of them.',
  }),
  onion: {
    description:
      'Shows the relays through which an onion site is reached (its introduction points), and whether tor excludes them. It asks the Tor network, and does not visit the site.',
    save: 'Save the site, so that levels keep its introduction points out of ExcludeNodes',
    from: 'Read a saved descriptor, with no tor',
    saved: 'Saved. It takes effect when a level is next applied.',
    expired: 'This descriptor has expired, so the site may use other relays now.',
    heading: (count: number) => `${count} introduction ${count === 1 ? 'point' : 'points'}:`,
    blocked:
      'All are excluded and StrictNodes is on, so this site will not load. Save it with --save and apply the level again, or use `winnow clean --white_onions`.',
  },
  mirror: {
    description:
      'Checks an address against its site’s signed list of mirrors (Onion Mirror Guidelines). The exit code is 0 only when it is official, which needs a key that you got from somewhere other than the address itself.',
    key: 'Trust the PGP public keys in this file',
    fingerprint: 'Trust the site’s key if it has this fingerprint',
    from: 'Read pgp.txt, mirrors.txt and canary.txt from this folder, with no tor',
    save: 'If it is official, save the site with the key, for later checks of it and its mirrors',
    compare: 'Visit a saved site’s other mirrors too, and compare their files',
    thenConfirm:
      'Then check again with --key FILE or --fingerprint HEX. Add --save to remember it.',
    saved: 'Saved with its key.',
    notSaved: 'Not saved, because it is not official.',
    notCompared: 'Only a site that is saved with its key has its mirrors compared. Add --save.',
  },
};
