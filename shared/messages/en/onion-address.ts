import type { Problem } from '../../problem.ts';

const COPY_AGAIN =
  'Copy it again from a source that you trust. Do not guess: a near miss can be a fake site.';
const EXAMPLE = 'Paste the whole address: 56 letters and digits, then “.onion”.';
const typo = (cause: string): Problem => ({ code: 'onion-typo', cause, next: COPY_AGAIN });
const notOnion = (cause: string, next = EXAMPLE): Problem => ({ code: 'not-onion', cause, next });

export const address = {
  empty: notOnion('No address was given.'),
  notAnAddress: notOnion('That is not an onion address.'),
  notWeb: notOnion('That is not a web address.', 'Give one that starts with http:// or https://.'),
  tooLong: (limit: number) => notOnion(`That is longer than the limit of ${limit} characters.`),
  notOnion: (host: string) => notOnion(`${host} is an ordinary website, not an onion site.`),
  gateway: (host: string) =>
    notOnion(
      `${host} is not an onion site. It is an ordinary website with an onion address in its name, and its owner could read and change everything you do there.`,
      'Use only the part up to and including “.onion”.',
    ),
  disguised: (host: string): Problem => ({
    code: 'onion-disguised',
    cause: `This link really leads to ${host}. What comes before the @ is not the site.`,
    next: 'Fake sites use this trick. Get the address from a source that you trust.',
  }),
  retired: {
    code: 'onion-v2',
    cause:
      'This is a short, version 2 onion address. Tor retired those in 2021, and they no longer work.',
    next: 'Ask the site for its new address, which has 56 characters.',
  } satisfies Problem,
  foreignLetters: typo('This address has a typo: it holds a letter from outside a to z.'),
  strayCharacter: (character: string, position: number) =>
    typo(
      `This address has a typo: character ${position} is “${character}”, but onion addresses use only a to z and 2 to 7.`,
    ),
  wrongLength: (length: number) =>
    typo(
      `This address is too ${length < 56 ? 'short' : 'long'}: it has ${length} characters before “.onion”, and should have 56.`,
    ),
  checksum: typo('This address has a typo: its built-in checksum does not match.'),
};
