import type { Problem } from '../../problem.ts';

const FAULTS = {
  malformed: 'are not in a form that tor uses',
  'bad-signature': 'carry a signature that does not hold',
  'other-site': 'were not signed by this site’s key',
};

export const reach = {
  offline: {
    code: 'onion-offline',
    cause: 'This site is offline: it has not told the Tor network how to reach it.',
    next: 'Try again later. If it stays away, it may have closed or moved.',
  } satisfies Problem,
  private: {
    code: 'onion-private',
    cause: 'This site is private: it needs client authorisation, a key from its owner.',
    next: 'Tor Browser will ask you for that key. Winnow does not use it, so it cannot see which relays the site needs.',
  } satisfies Problem,
  noDirectory: {
    code: 'onion-no-directory',
    cause:
      'Tor could not look this site up. It has asked every relay that lists the site just now, or they are all excluded and StrictNodes is on.',
    next: 'Try again after “New circuits” on the Circuits screen, or with StrictNodes off.',
  } satisfies Problem,
  impossible: {
    code: 'onion-impossible',
    cause: 'No site can have this address: it is well formed, but holds no real key.',
    next: 'Copy it again from a source that you trust.',
  } satisfies Problem,
  timeout: {
    code: 'onion-timeout',
    cause: 'Tor got no answer in time when it looked this site up.',
    next: 'Check that tor is connected, then try again.',
  } satisfies Problem,
  invalid: (fault: keyof typeof FAULTS): Problem => ({
    code: 'onion-invalid',
    cause: `The directions to this site (its descriptor) ${FAULTS[fault]}, so Winnow did not use them.`,
    next: 'Check the address, and try again later.',
  }),
  full: (limit: number): Problem => ({
    code: 'too-many-sites',
    cause: `Winnow saves at most ${limit} sites.`,
    next: 'Forget one that you no longer use, then try again.',
  }),
  notSaved: {
    code: 'site-not-saved',
    cause: 'That site is not among your saved sites.',
    next: 'Check the address. The Onion sites screen lists the saved ones.',
  } satisfies Problem,
};
