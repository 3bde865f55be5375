import type { Problem } from '../../problem.ts';

const CHECK_ADDRESS =
  'Check the control address. Tor Browser uses 127.0.0.1:9151, and a system tor /run/tor/control or 9051.';

export const connection = {
  noTor: (address: string | null): Problem => ({
    code: 'no-tor',
    cause: address ? `Nothing answers at ${address}.` : 'Tor Browser does not seem to be running.',
    next: address
      ? 'Open Tor Browser or start tor, or check the control address.'
      : 'Open Tor Browser, or start tor with a control port.',
  }),
  badAddress: (text: string): Problem => ({
    code: 'bad-address',
    cause: `"${text}" is not an address that Winnow can use.`,
    next: 'Give a socket path, a port, or an IP address and port such as 127.0.0.1:9151. Host names are not looked up, since that would bypass Tor.',
  }),
  notConnected: (percent: number): Problem => ({
    code: 'not-connected',
    cause: `Tor is running, but is not connected to the Tor network yet (${percent}%).`,
    next: 'Press Connect in Tor Browser, or give tor a moment.',
  }),
  noPermission: (path: string, group: string | null): Problem => ({
    code: 'no-permission',
    cause: `Your account does not have permission to use ${path}.`,
    next: group
      ? `Join the group ${group}, then log out and in again. Or open Tor Browser, which needs no permission.`
      : 'Run Winnow as the user who runs tor, or give your account access to that file.',
    ...(group && { command: `sudo usermod -aG ${group} "$USER"` }),
  }),
  passwordNeeded: {
    code: 'password-needed',
    cause: 'This tor asks for its control password.',
    next: 'Enter the password that was set with HashedControlPassword. Winnow does not store it.',
  } satisfies Problem,
  /** Tor Browser makes up its password at each start, and never shows it. */
  cookieOrPassword: (path: string, { code, command }: Problem): Problem => ({
    code: 'password-needed',
    cause: `Winnow cannot read tor's cookie, ${path}: ${code === 'no-permission' ? 'your account does not have permission' : 'the file is missing or damaged'}.`,
    next: `${command ? 'Join the group that may read it, then log out and in again' : 'Restart Tor Browser, and run Winnow from the same account'}. Tor Browser has no password that you could enter; if you gave this tor one yourself, it works too.`,
    ...(command && { command }),
  }),
  wrongPassword: {
    code: 'wrong-password',
    cause: 'Tor did not accept that password.',
    next: 'Enter the password itself, not the hash that is in the torrc.',
  } satisfies Problem,
  badCookie: (path: string): Problem => ({
    code: 'bad-cookie',
    cause: `The file ${path} is missing, or is not the cookie of the tor that answered.`,
    next: 'Restart Tor Browser or tor. If it runs in a container, set TOR_CONTROL_COOKIE_AUTH_FILE to where its cookie is.',
  }),
  socksPort: (address: string): Problem => ({
    code: 'socks-port',
    cause: `${address} is tor's SOCKS port, which carries traffic. Winnow needs the control port.`,
    next: 'The control port is usually one higher: 9151 for Tor Browser, 9051 for a system tor.',
  }),
  filtered: {
    code: 'filtered',
    cause:
      'This control port is filtered, as on Whonix and Tails, and does not let Winnow read or change what tor does.',
    next: 'Run Winnow where tor itself runs, such as on the Whonix gateway. Do not loosen the filter: it protects you.',
  } satisfies Problem,
  notTor: (address: string): Problem => ({
    code: 'not-tor',
    cause: `The program at ${address} does not answer as tor's control port does.`,
    next: CHECK_ADDRESS,
  }),
  flood: (address: string): Problem => ({
    code: 'not-tor',
    cause: `The program at ${address} sent far more data than tor would, so Winnow hung up.`,
    next: CHECK_ADDRESS,
  }),
  noAnswer: (address: string): Problem => ({
    code: 'no-answer',
    cause: `The program at ${address} stopped answering.`,
    next: `Restart Tor Browser or tor. If that does not help: ${CHECK_ADDRESS}`,
  }),
  lost: {
    code: 'connection-lost',
    cause: 'The connection to tor was lost.',
    next: 'Open Tor Browser or start tor again.',
  } satisfies Problem,
  refused: (command: string, answer: string): Problem => ({
    code: 'refused',
    cause: `Tor refused ${command}: ${answer}`,
    next: "Check tor's log, and that tor is up to date.",
  }),
  unsafeValue: {
    code: 'unsafe-value',
    cause: 'A value holds characters that cannot be sent to tor safely.',
    next: 'Nothing was sent. Remove any line breaks or control characters from it.',
  } satisfies Problem,
  tooLong: (bytes: number): Problem => ({
    code: 'too-long',
    cause: `These lists take ${(bytes / 2 ** 20).toFixed(1)} MiB, and tor accepts 1 MiB (about 24,000 relays) in one command.`,
    next: 'Nothing was changed. Choose a lighter level, the scope "exits", or a shorter block list.',
  }),
  noSocks: {
    code: 'no-socks',
    cause: 'This tor has no SOCKS port that Winnow can use, and Winnow never connects without Tor.',
    next: 'Give tor a SocksPort on this computer, or name it with --proxy_port.',
  } satisfies Problem,
  noDescriptors: (known: number, total: number): Problem => ({
    code: 'no-descriptors',
    cause: `Tor has downloaded the details of only ${known} of ${total} relays, too few to judge by.`,
    next: 'Nothing was changed. Check that Tor Browser can load a page, then try again: the download goes on from where it stopped.',
  }),
};
