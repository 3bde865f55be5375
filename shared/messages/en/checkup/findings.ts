import type { Problem } from '../../../problem.ts';
import type { Wording } from '../../../checkup.ts';

const say = (message: string, reason: string, fix: string): Wording => ({ message, reason, fix });
const count = (number: number, noun: string) =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
const percent = (share: number) =>
  share > 0 && share < 0.01 ? 'under 1%' : `${Math.floor(share * 100)}%`;
const some = (names: readonly string[]) =>
  names.slice(0, 3).join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');

function span(seconds: number): string {
  if (seconds >= 2 * 86_400) return count(Math.floor(seconds / 86_400), 'day');
  if (seconds >= 2 * 3600) return count(Math.floor(seconds / 3600), 'hour');
  return count(Math.floor(seconds / 60), 'minute');
}

const STOPS = 'Tor refuses to start with it.';
const SET_CLOCK = 'Set the date, time and time zone correctly, then restart Tor.';

const REPLACEMENTS: Record<string, string> = {
  SocksListenAddress: 'SocksPort ADDRESS:PORT',
  ControlListenAddress: 'ControlPort ADDRESS:PORT',
  DNSListenAddress: 'DNSPort ADDRESS:PORT',
  TransListenAddress: 'TransPort ADDRESS:PORT',
  NATDListenAddress: 'NATDPort ADDRESS:PORT',
  ORListenAddress: 'ORPort ADDRESS:PORT NoAdvertise',
  DirListenAddress: 'DirPort ADDRESS:PORT NoAdvertise',
  StrictEntryNodes: 'EntryNodes alone, which is always strict',
  StrictExitNodes: 'ExitNodes alone, which is always strict',
  HidServAuth: 'ClientOnionAuthDir',
  HiddenServiceAuthorizeClient: 'the service’s authorized_clients folder',
  CircuitIdleTimeout: 'CircuitsAvailableTimeout',
  MaxOnionsPending: 'MaxOnionQueueDelay',
  HTTPProxy: 'HTTPSProxy',
  HTTPProxyAuthenticator: 'HTTPSProxyAuthenticator',
  ReachableDirAddresses: 'ReachableAddresses',
  LogLevel: 'Log',
  LogFile: 'Log',
};
const replace = (option: string) =>
  option in REPLACEMENTS
    ? `Remove the line, and use ${REPLACEMENTS[option] ?? ''}.`
    : 'Remove the line.';

const EXPECTED = {
  boolean: '0 or 1',
  booleanOrAuto: '0, 1 or auto',
  integer: 'a whole number',
  time: 'a length of time, such as "10 minutes"',
  size: 'an amount of data, such as "5 MBytes"',
  port: 'a port, ADDRESS:PORT, auto or 0',
  hash: 'the output of "tor --hash-password"',
};

/** Keyed by the finding's stable code. */
export const findings = {
  encoding: (form: 'bom' | 'utf16' | 'cr') =>
    say(
      {
        bom: 'The file starts with a byte-order mark.',
        utf16: 'The file is saved as UTF-16.',
        cr: 'The file’s lines end in a carriage return alone.',
      }[form],
      'Tor cannot read a file that is saved this way. Winnow has checked the rest of it anyway.',
      'Save it as UTF-8 without a byte-order mark (BOM), with ordinary line ends.',
    ),
  'bad-quoting': () =>
    say(
      'A quoted value is not closed, has a bad escape, or has text after it.',
      STOPS,
      'Close the quotes on the same line. Inside them, write each backslash twice.',
    ),
  'unknown-option': (name: string | null, suggestion: string | null) =>
    say(
      name ? `${name} is not an option of Tor 0.4.9.` : 'This line does not start with an option.',
      'Tor refuses to start with an option that it does not know.',
      suggestion
        ? `Did you mean ${suggestion}? A space goes between an option and its value.`
        : 'Correct the line, or put # in front of it.',
    ),
  'abbreviated-option': (written: string, option: string) =>
    say(
      `Tor reads ${written} as ${option}.`,
      'It takes the first option that starts with those letters, which may not be the one you meant.',
      'Write the option’s full name.',
    ),
  'dropped-option': (option: string) =>
    say(
      `${option} is obsolete: Tor has dropped it.`,
      'Tor skips the line, so it does not do what it seems to.',
      replace(option),
    ),
  'removed-option': (option: string) =>
    say(`${option} is obsolete: Tor has dropped it.`, STOPS, replace(option)),
  'deprecated-option': (option: string) =>
    say(
      `${option} is deprecated.`,
      'It has little or no effect, and Tor will drop it.',
      replace(option),
    ),
  'bad-value': (option: string, kind: keyof typeof EXPECTED) =>
    say(`${option} has a value that Tor does not accept.`, STOPS, `Give it ${EXPECTED[kind]}.`),
  'empty-list': (option: string) =>
    say(
      `${option} has no value, so Tor skips the line.`,
      'An empty line does not clear a list.',
      `Give it a value, or write /${option} to clear it.`,
    ),
  overridden: (option: string) =>
    say(
      `${option} is set again further on, with another value.`,
      'Tor uses only the last value.',
      'Keep the line that you mean, and remove the other.',
    ),

  'include-unreadable': (cause: string) =>
    say(
      `An included file could not be checked. ${cause}`,
      'Tor refuses to start if it cannot read an included file.',
      'Correct the path, or run the check as a user who can read it.',
    ),
  'include-loop': (path: string) =>
    say(`${path} ends up including itself.`, STOPS, 'Remove one %include of the loop.'),
  'include-too-deep': (limit: number) =>
    say(`Files are included more than ${limit} deep.`, STOPS, 'Include them from the main file.'),
  'include-too-much': (files: number, mebibytes: number) =>
    say(
      'The rest of the included files were not checked.',
      `For one torrc, Winnow follows at most ${count(files, 'file')} and %include lines, and reads ${mebibytes} MiB.`,
      'Narrow the %include, or check the files one at a time.',
    ),
  'include-relative': () =>
    say(
      'This %include has a relative path.',
      'Tor looks for it from the folder that it is started in, which may not be this file’s folder.',
      'Write the whole path.',
    ),
  'include-not-followed': () =>
    say(
      'The files that this line includes were not checked.',
      'Winnow was given only this one file.',
      'Check each of them too, or use "winnow torrc FILE", which follows includes.',
    ),
  'torrc-unreadable': (cause: string) =>
    say(
      'Tor’s settings file was not checked for obsolete options.',
      cause,
      'Check a copy of that file. The settings that are in force have been checked.',
    ),
  'too-many-findings': (more: number) =>
    say(
      `${count(more, 'more finding')} not shown.`,
      'This may not be the file that you meant.',
      'Fix those above, then check again.',
    ),

  'control-no-authentication': (where: string) =>
    say(
      `The control port (${where}) is open, with no authentication.`,
      'Any program or user on this computer can take over Tor, see where you connect and reveal your address.',
      'Add "CookieAuthentication 1".',
    ),
  'control-exposed': (where: string, authenticated: boolean) =>
    say(
      `The control port (${where}) is open to other computers${authenticated ? '' : ', with no authentication'}.`,
      authenticated
        ? 'It is not encrypted, so anyone on the way can take over Tor and see where you connect.'
        : 'Anyone who reached it could take over Tor. Tor closes such a port, so nothing can use it.',
      'Listen on 127.0.0.1, with "CookieAuthentication 1". To reach it from elsewhere, use an SSH tunnel.',
    ),
  'proxy-exposed': (option: string, where: string) =>
    say(
      `${option} (${where}) is open on a public address.`,
      'Strangers can use your Tor as an open proxy, and traffic on its way to that port is not encrypted.',
      'Listen on 127.0.0.1. To share it, use a private address and limit it with SocksPolicy.',
    ),
  'proxy-shared': (option: string, where: string) =>
    say(
      `${option} (${where}) is shared with some other computers.`,
      'Traffic between them and this computer is not protected by Tor.',
      'If you did not mean to share it, listen on 127.0.0.1.',
    ),
  'port-on-and-off': (option: string) =>
    say(`${option} is both turned off (0) and given a port.`, STOPS, 'Remove one of the lines.'),

  'node-malformed': (option: string, entries: readonly string[]) =>
    say(
      `${option} has entries that Tor cannot read: ${some(entries)}.`,
      STOPS,
      'Use fingerprints, countries such as {de} or IP addresses, with commas between them.',
    ),
  'node-missing-comma': (option: string, kept: string) =>
    say(
      `${option} has no comma after ${kept}.`,
      'Tor silently ignores everything from there to the next comma.',
      'Put a comma between entries.',
    ),
  'node-unknown-country': (option: string, codes: readonly string[]) =>
    say(
      `${option} names a country that does not exist: ${some(codes)}.`,
      'It matches no relay.',
      'Use the two-letter ISO code. The United Kingdom is {gb}.',
    ),
  'node-country-without-braces': (option: string, codes: readonly string[]) =>
    say(
      `${option} has country codes with no braces: ${some(codes)}.`,
      'Tor takes them for relays’ nicknames, so they do not match those countries.',
      `Write them like {${codes[0] ?? ''}}.`,
    ),
  'node-nickname': (option: string, names: readonly string[]) =>
    say(
      `${option} names relays by nickname: ${some(names)}.`,
      'Anyone can give a relay any nickname, and change it at any time.',
      'Use fingerprints.',
    ),
  'node-conflict': (option: string, excluder: string, entries: readonly string[]) =>
    say(
      `${option} conflicts with ${excluder}: ${some(entries)} ${entries.length === 1 ? 'is' : 'are'} both chosen and excluded.`,
      'Exclusion wins, so Tor has fewer relays to choose from than it seems.',
      'Take them out of one of the two lists.',
    ),
  'node-all-excluded': (option: string, excluder: string, entries: readonly string[]) =>
    say(
      `${option} conflicts with ${excluder}: all that it names (${some(entries)}) is excluded.`,
      'Exclusion wins, so no relay is left and connections hang.',
      'Take them out of one of the two lists.',
    ),
  'node-excludes-everything': (option: string) =>
    say(
      `${option} excludes every relay.`,
      'No relay is left, so connections hang.',
      'Narrow the list.',
    ),
  'node-few-named': (option: string, relays: number) =>
    say(
      `${option} leaves too few relays: only ${relays}.`,
      'Always using the same few relays makes you easier to recognise, and Tor stops working when they are down.',
      `Remove ${option}, or name many more.`,
    ),
  'too-few-exits': (kept: number, all: number, share: number) =>
    say(
      `Tor’s relay lists leave too few exits: ${kept} of ${count(all, 'exit')}, with ${percent(share)} of the capacity.`,
      'Connections may hang, and using so few exits makes you easier to recognise.',
      'Shorten ExcludeNodes and ExcludeExitNodes, and widen or remove ExitNodes.',
    ),
  'no-guard': () =>
    say(
      'Tor’s relay lists leave no relay to enter the network by.',
      'Tor cannot connect without one.',
      'Shorten ExcludeNodes, and widen or remove EntryNodes.',
    ),
  'no-geoip': () =>
    say(
      'A relay list names countries, but Tor has no country data.',
      'Without it, no relay matches any country.',
      'Install Tor’s GeoIP files (tor-geoipdb on Debian), or set GeoIPFile.',
    ),
  'strict-nodes-alone': () =>
    say(
      'StrictNodes has no effect here.',
      'It applies only to ExcludeNodes, which is not set.',
      'You can remove the line.',
    ),
  'saved-by-winnow': (option: string) =>
    say(
      `${option} holds a list that Winnow made.`,
      'Relays come and go, so a list in a file goes out of date. It then protects less, and Tor can stop connecting.',
      'Unless you keep it up to date, run "winnow restore --save" or open the Winnow app. From a torrc that you wrote, delete the list yourself, but keep entries of your own.',
    ),

  incompatible: (option: string, other: string) =>
    say(
      `${option} conflicts with ${other}.`,
      'Tor refuses to start with both.',
      'Remove one of them.',
    ),
  'bridges-missing': () =>
    say(
      'UseBridges is on, but no bridge is given.',
      STOPS,
      'Add a Bridge line, or remove UseBridges.',
    ),
  'bridges-unused': () =>
    say(
      'Bridges are listed, but Tor does not use them.',
      'Tor connects directly, so your network can see that you use Tor.',
      'Add "UseBridges 1", or remove the Bridge lines.',
    ),
  'bridges-blocked': ({ cause, next }: Problem) =>
    say(
      cause,
      'Behind bridges, Tor builds no circuit while it holds the full descriptor of every relay. Winnow may have had it download them.',
      next,
    ),
  'guards-off': () =>
    say(
      'Entry guards are turned off.',
      'Tor then enters by a new relay each time, so sooner or later by an attacker’s.',
      'Remove "UseEntryGuards 0".',
    ),
  'address-exposed': (option: string, bridges: boolean) =>
    say(
      bridges
        ? `${option} will show your address to many relays if you stop using bridges.`
        : `${option} shows your address to many relays.`,
      `It turns directory guards off, so Tor connects straight to relays that are not your guard. Each learns that you use Tor, though not which sites you visit.${option === 'FetchUselessDescriptors' ? ' Winnow may have left it after a download; it does not need it to stay.' : ''}`,
      `Remove "${option} 1" from the torrc, then restart Tor.`,
    ),
  'vanguards-off': () =>
    say(
      'The extra guards for onion sites are turned off.',
      'They make it harder for a site to find your entry guard.',
      'Remove "VanguardsLiteEnabled 0", unless you run the vanguards add-on.',
    ),
  'unsafe-logging': () =>
    say(
      'Tor’s log is allowed to name the sites you visit.',
      'Anyone who reads the log can see them.',
      'Remove the SafeLogging line.',
    ),
  'onion-v2': () =>
    say(
      'Version 2 onion services are obsolete.',
      STOPS,
      'Remove the line. The service will get a new, longer address.',
    ),
  'relay-contact': (problem: string) =>
    say(
      'This relay’s ContactInfo has a mistake.',
      'Tools that check who runs a relay may not understand it.',
      problem,
    ),
  'relay-no-email': () =>
    say(
      'This relay publishes no e-mail address.',
      'Nobody can tell you of a problem, and Winnow’s recommended level avoids such relays.',
      'Add "ContactInfo email:you[]your.domain ciissversion:2".',
    ),

  'not-connected': (progress: number, detail: string) =>
    say(
      `Tor has not finished connecting (${progress}%).`,
      `Tor says: ${detail}.`,
      'Give it a minute. If it stays stuck, check your connection. Where Tor is blocked, use a bridge.',
    ),
  'network-disabled': () =>
    say(
      'Tor has been told not to connect.',
      'DisableNetwork is on. Tor Browser keeps it so until you choose Connect.',
      'Choose Connect in Tor Browser, or remove "DisableNetwork 1".',
    ),
  'network-down': () =>
    say(
      'Tor cannot reach the network just now.',
      'It connected earlier, but has no working circuit at present.',
      'Check your connection. Tor tries again by itself.',
    ),
  'clock-behind': (seconds: number) =>
    say(
      `The clock is at least ${span(seconds)} behind.`,
      'Tor needs the right time to connect and to reach onion sites, and a wrong clock can single you out.',
      SET_CLOCK,
    ),
  'clock-skew': (detail: string) =>
    say('Tor reports that the clock is wrong.', `Tor says: ${detail}.`, SET_CLOCK),
  'directory-expired': (seconds: number) =>
    say(
      `Tor’s list of relays expired ${span(seconds)} ago.`,
      'Either the clock is ahead, or Tor has been asleep or offline.',
      'Check again in a few minutes. If this stays, set the date, time and time zone correctly.',
    ),
  'version-outdated': (version: string) =>
    say(
      `Tor ${version} is no longer recommended.`,
      'Old versions have known security faults, and in time stop working.',
      'Update Tor Browser, or your system’s tor package.',
    ),

  'state-unreadable-line': () =>
    say(
      'This line could not be read, and was left out.',
      'Tor would not have written it, so the file has been edited or damaged.',
      'Leave the file to Tor, which writes it afresh. Deleting it would change your guards.',
    ),
  'state-old-guards': () =>
    say(
      'The guards are in the form that Tor used before version 0.3.0.',
      'Today’s Tor ignores these lines and picks new guards.',
      'If the Tor that wrote this file is still in use, update it.',
    ),
  'state-from-future': (seconds: number) =>
    say(
      `The file is dated ${span(seconds)} from now.`,
      'The clock was ahead when it was written, or is behind now.',
      SET_CLOCK,
    ),
  'state-guard-failing': (share: number) =>
    say(
      `Only ${percent(share)} of the circuits through one of your guards were completed.`,
      'A poor connection or an overloaded guard does that. Rarely, a guard fails circuits on purpose to steer you.',
      'Try another network. Do not delete the file: changing guards is a risk too.',
    ),
};
