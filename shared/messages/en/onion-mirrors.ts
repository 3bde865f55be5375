import type { CanaryState, MirrorVerdict } from '../../onions.ts';
import type { Problem } from '../../problem.ts';

const day = (time: number) => new Date(time).toISOString().slice(0, 10);

const KEY_FAULTS = {
  malformed: 'holds PGP data that is damaged, compressed or not a public key',
  'too-many':
    'holds too many keys and signatures: the limit is 200 self-signatures and 5,000 packets',
  'secret-key': 'holds a private key, which Winnow never needs',
  'no-key': 'holds no PGP public key that Winnow can use',
};

const SIGNATURE_FAULTS = {
  unreadable: 'cannot be read',
  altered: 'does not match its text, so the text was changed after it was signed',
  weak: 'uses a method that can be forged, such as SHA-1 or DSA',
  'unfit-key': 'is from a key that is too weak, or was not valid for signing',
  future: 'is dated in the future; check this computer’s clock',
  lapsed: 'has passed its own expiry date',
};

const verdicts: Record<MirrorVerdict, { title: string; meaning: string }> = {
  official: {
    title: 'Official address',
    meaning: 'It is on the site’s list of addresses, signed with a key that you trust.',
  },
  unconfirmed: {
    title: 'Not confirmed yet',
    meaning:
      'The site has signed a list that names this address. But a fake site can do the same with a key of its own, so this proves nothing until you confirm the key.',
  },
  'not-listed': {
    title: 'Not on the site’s list',
    meaning:
      'The signed list does not name this address. It may be a fake that copied the real site’s files. Do not log in or send anything here.',
  },
  'bad-signature': {
    title: 'The signature does not hold',
    meaning:
      'The list of addresses may have been tampered with. Do not log in or send anything here.',
  },
  'key-changed': {
    title: 'Signed with a different key',
    meaning:
      'None of the keys that you trust signed this list. It may be a fake, or the site may have been taken over. Do not use it until a source that you trust explains the change.',
  },
  'key-expired': {
    title: 'The site’s key has expired',
    meaning:
      'This address is on the list, but the key that signed it is past its date and no longer proves anything. The site needs to renew it.',
  },
  'key-revoked': {
    title: 'The site’s key was withdrawn',
    meaning:
      'Its owner has revoked the key that signed this list, so someone else may have it. Get the new key from a source that you trust.',
  },
  'no-files': {
    title: 'This site offers no proof',
    meaning:
      'It does not publish a signed list of its addresses and a key to check it with. Many honest sites do not, so Winnow cannot tell whether it is real.',
  },
  unreachable: {
    title: 'Could not be checked',
    meaning: 'Winnow could not fetch the site’s files. That says nothing about whether it is real.',
  },
};

const canaryStates: Record<CanaryState, string> = {
  fresh: 'Renewed in the last 14 days',
  stale: 'Not renewed for over 14 days',
  missing: 'None found',
  'bad-signature': 'Its signature cannot be trusted',
};

export const mirrors = {
  verdicts,
  canaryStates,
  day,
  howToConfirm:
    'Get the site’s PGP key, or its fingerprint, from somewhere other than this address: the owner’s ordinary website, a printed card, or someone you trust.',
  blockHashNote:
    'The canary’s Bitcoin block hash is checked for its form only, not against the block chain.',
  comparison: {
    same: () => 'Same files',
    differs: (files: string[]) => `Different ${files.join(', ')}`,
    unreachable: () => 'Did not answer',
  },

  badKeyFile: (name: string, fault: keyof typeof KEY_FAULTS): Problem => ({
    code: 'bad-key',
    cause: `${name} ${KEY_FAULTS[fault]}.`,
    next: 'Use the site’s public key, which starts with “-----BEGIN PGP PUBLIC KEY BLOCK-----”.',
  }),
  badFingerprint: {
    code: 'bad-key',
    cause: 'That is not a whole fingerprint. A short key ID is not enough, as it can be faked.',
    next: 'Give all 40 characters of the fingerprint (50 or 64 for some keys), or the whole public key.',
  } satisfies Problem,
  pastedText: 'That text',
  superseded: {
    code: 'cancelled',
    cause: 'This check was stopped, because another was started.',
    next: 'Check the address again if you need it.',
  } satisfies Problem,
  serverError: (host: string, status: number): Problem => ({
    code: 'server-error',
    cause: `${host} answered with error ${status}.`,
    next: 'Try again later.',
  }),

  i2p: 'This is an I2P address, which tor cannot reach. Winnow can check saved copies of its files.',
  blocked: 'Every relay that leads to this site is excluded. Save the site, then check it again.',
  missing: (file: string) => `${file} is missing.`,
  notFetched: (file: string, cause: string) => `${file} could not be fetched. ${cause}`,
  webPage: (file: string) => `The site gave a web page in place of ${file}.`,
  insidePage: (file: string) => `${file} is wrapped in a web page, and should be plain text.`,
  notSigned: (file: string) => `${file} holds no clear-signed message, so none of it counts.`,
  unsignedText: (file: string) => `${file} has text outside its signed part, which was ignored.`,
  extraHeaders: (file: string) =>
    `${file} has unsigned lines among its PGP headers, which were ignored.`,
  severalMessages: (file: string, count: number) =>
    `${file} holds ${count} signed messages. Only one was counted.`,
  badSignature: (file: string, fault: keyof typeof SIGNATURE_FAULTS) =>
    `The signature on ${file} ${SIGNATURE_FAULTS[fault]}.`,
  unknownKey: (file: string, keyId: string) =>
    `${file} is signed by a key that the site does not publish (ID ${keyId}).`,
  untrustedKey: (file: string, fingerprint: string) =>
    `${file} is signed by a key that you have not confirmed (${fingerprint}).`,
  keyExpired: (file: string, at: number, afterSigning: boolean) =>
    `The key that signed ${file} expired on ${day(at)}, ${afterSigning ? 'after' : 'before'} it signed.`,
  keyRevoked: (file: string) => `The key that signed ${file} has been revoked.`,
  outdated: (signedAt: number, newest: number) =>
    `This list is older than one already seen: it was signed on ${day(signedAt)}, and the newer one on ${day(newest)}.`,
  newSigner: 'This site’s list is now signed with a different key than when you first checked it.',
  dropped: 'The newer list no longer names this address.',
  resembles: (host: string) =>
    `This address resembles your saved site ${host}, but is not on its list.`,
  keyOfAnother: (host: string) =>
    `You trust this key for ${host}, but only for the addresses on that site’s own list. Check that site again to get its newest list.`,
  onlyRelated: 'related.txt names this address. A related site is not a mirror.',

  line: {
    bare: 'a host name with no http:// or https://',
    slash: 'an address with a trailing slash',
    path: 'an address with a path',
    decorated: 'an address with other text or spaces around it',
    i2p: 'an I2P address, which tor cannot reach',
    retired: 'a retired version 2 onion address, which was ignored',
    invalid: 'an address that is not valid, which was ignored',
    prose: 'a line that is neither an address nor a # comment, which was ignored',
  },
  lines: (file: string, what: string, example: string, more: number) =>
    `${file} has ${what}: “${example}”${more > 0 ? ` (and ${more} more)` : ''}.`,
  longList: (file: string, addresses: number, lines: number) =>
    `${file} is too long. Only its first ${addresses} addresses and ${lines} lines were read.`,

  canary: {
    notACanary: 'canary.txt is signed, but its text is not a canary.',
    lacks: (pledge: string) => `canary.txt does not say “${pledge}.”`,
    noBlockHash: 'canary.txt has no Bitcoin block hash.',
    noDate: 'canary.txt has no date that can be read in only one way, so its signature’s was used.',
    dateForm: (written: string) => `canary.txt gives its date as “${written}”, not as YYYY-MM-DD.`,
    severalDates: (used: number) =>
      `canary.txt has several dates. The oldest, ${day(used)}, was used.`,
    postdated: (stated: number, signedAt: number) =>
      `canary.txt is dated ${day(stated)}, but was signed earlier, on ${day(signedAt)}.`,
    stale: (date: number) => `canary.txt has not been renewed since ${day(date)}.`,
  },
};
