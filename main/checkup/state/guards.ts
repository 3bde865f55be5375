import type { Guard } from '../../../shared/checkup.ts';
import { parseFingerprint } from '../../../shared/fingerprint.ts';
import { parseArguments } from '../../tor/arguments.ts';
import { isoTime, parseAmount } from './values.ts';

const DAY_MS = 86_400_000;

function ageInDays(since: string | null, now: number): number | null {
  return since === null ? null : Math.max(0, Math.floor((now - Date.parse(since)) / DAY_MS));
}

function circuitsOf(attempted?: string, succeeded?: string): Guard['circuits'] {
  const attempts = parseAmount(attempted);
  return attempts ? { attempts, successes: parseAmount(succeeded) ?? 0 } : null;
}

const nicknameOf = (text = '') => (/^[a-z0-9]{1,19}$/i.test(text) ? text : null);

/** `Guard in=default rsa_id=… …` (guard-spec, appendix A.4). A bridge's address is left behind. */
export function parseGuard(value: string, now: number): Guard | null {
  const { keys } = parseArguments(value.replace(/\t/g, ' '));
  const fingerprint = parseFingerprint(keys.get('rsa_id') ?? '');
  const set = keys.get('in');
  if (!fingerprint || !set) return null;
  const addedOn = isoTime(keys.get('sampled_on'));
  const firstUsedOn = isoTime(keys.get('confirmed_on'));
  return {
    fingerprint,
    nickname: nicknameOf(keys.get('nickname')),
    set,
    bridge: set === 'bridges' || keys.has('bridge_addr'),
    addedOn,
    firstUsedOn,
    ageDays: ageInDays(addedOn, now),
    status: keys.get('listed') === '0' ? 'unlisted' : firstUsedOn ? 'used' : 'spare',
    circuits: circuitsOf(keys.get('pb_circ_attempts'), keys.get('pb_circ_successes')),
  };
}

/** `EntryGuard NICKNAME FINGERPRINT [DirCache]`, from before tor 0.3.0. */
export function parseOldGuard(value: string): Guard | null {
  const [nickname, identity = ''] = value.split(/\s+/);
  const fingerprint = parseFingerprint(identity);
  if (!fingerprint) return null;
  return {
    fingerprint,
    nickname: nicknameOf(nickname),
    set: 'default',
    bridge: false,
    addedOn: null,
    firstUsedOn: null,
    ageDays: null,
    status: 'used',
    circuits: null,
  };
}

/** Adds what a line such as `EntryGuardDownSince` says about the guard before it. */
export function amendOldGuard(guard: Guard, key: string, value: string, now: number): void {
  const words = value.split(/\s+/);
  if (key === 'entryguarddownsince' && guard.status === 'used') guard.status = 'down';
  if (key === 'entryguardunlistedsince') guard.status = 'unlisted';
  if (key === 'entryguardpathbias') {
    // Tor 0.2.3 wrote successes and then attempts; later versions begin with attempts.
    guard.circuits =
      words.length === 2 ? circuitsOf(words[1], words[0]) : circuitsOf(words[0], words[1]);
  }
  if (key === 'entryguardaddedby') {
    guard.addedOn = isoTime(words.slice(-2).join(' '));
    guard.ageDays = ageInDays(guard.addedOn, now);
  }
}
