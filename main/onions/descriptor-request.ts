import type { OnionAddress } from '../../shared/onions.ts';
import { Failure } from '../../shared/problem.ts';
import { parseArguments } from '../tor/arguments.ts';
import { ControlRefusal, type TorControl, type TorEvent } from '../tor/control.ts';
import { LinkMeter } from '../tor/link-meter.ts';

/**
 * Six directories list a site, and tor asks each at most once in 15 minutes. Asking all of them
 * would leave none for the user's browser.
 */
const DIRECTORIES_ASKED = 3;
/** Tor announces a request at once. It says nothing at all when it has no directory to ask. */
const ANNOUNCEMENT_MS = 3000;
/** On a busy link the answer may be queued. Browsing is traffic too, so that excuse has an end. */
const MOST_TIMEOUTS = 4;
const LOOK_EVERY_MS = 100;
const INVALID_ARGUMENT = 513;

export type RequestOutcome = 'received' | 'offline' | 'noDirectory' | 'timeout' | 'impossible';

/** control-spec, section 4.1.25: `HS_DESC Action HSAddress AuthType HsDir … [REASON=…]`. */
export function readDescriptorEvent({ text }: TorEvent) {
  const { words, keys } = parseArguments(text);
  return { action: words[0], address: words[1], reason: keys.get('REASON') };
}

/** Has tor fetch a site's descriptor into its cache. */
export async function requestDescriptor(
  tor: TorControl,
  address: OnionAddress,
  timeoutMs: number,
  signal?: AbortSignal,
  { isHardLimit = false } = {},
): Promise<RequestOutcome> {
  const began = Date.now();
  const mostMs = isHardLimit ? timeoutMs : MOST_TIMEOUTS * timeoutMs;
  const meter = new LinkMeter(tor);
  let idleSince = began;
  const isOverdue = () => {
    const now = Date.now();
    if (meter.isBusy) idleSince = now;
    return now - idleSince >= timeoutMs || now - began >= mostMs;
  };
  let outcome: RequestOutcome = 'noDirectory';
  try {
    for (let asked = 0; asked < DIRECTORIES_ASKED; asked++) {
      const answer = await askOneDirectory(tor, address, isOverdue, signal);
      if (answer === 'received' || answer === 'impossible') return answer;
      if (outcome !== 'offline') outcome = answer;
      if (answer === 'noDirectory' || isOverdue()) break;
    }
    return outcome;
  } finally {
    meter.stop();
  }
}

async function askOneDirectory(
  tor: TorControl,
  address: OnionAddress,
  isOverdue: () => boolean,
  signal?: AbortSignal,
): Promise<RequestOutcome> {
  signal?.throwIfAborted();
  let settle: (outcome: RequestOutcome) => void = () => undefined;
  const answer = new Promise<RequestOutcome>((resolve) => (settle = resolve));
  const giveUp = () => settle('timeout');
  let announced = false;
  const stopListening = await tor.on('HS_DESC', (event) => {
    const { action, address: about, reason } = readDescriptorEvent(event);
    if (about !== address) return;
    if (action === 'REQUESTED') announced = true;
    if (action === 'RECEIVED') settle('received');
    if (action === 'FAILED') settle(failureOf(reason));
  });
  const timers = [setInterval(() => isOverdue() && giveUp(), LOOK_EVERY_MS)];
  signal?.addEventListener('abort', giveUp);
  try {
    await tor.send('HSFETCH', address);
    const checkAnnounced = () => announced || settle('noDirectory');
    timers.push(setTimeout(checkAnnounced, ANNOUNCEMENT_MS));
    const outcome = await Promise.race([answer, tor.closed]);
    if (typeof outcome === 'object') throw new Failure(outcome);
    signal?.throwIfAborted();
    return outcome;
  } catch (error) {
    // Tor also checks that the address holds a real Ed25519 key.
    if (error instanceof ControlRefusal && error.status === INVALID_ARGUMENT) return 'impossible';
    throw error;
  } finally {
    timers.forEach(clearTimeout);
    signal?.removeEventListener('abort', giveUp);
    stopListening();
  }
}

function failureOf(reason: string | undefined): RequestOutcome {
  if (reason === 'NOT_FOUND') return 'offline';
  return reason === 'QUERY_NO_HSDIR' || reason === 'QUERY_RATE_LIMITED' ? 'noDirectory' : 'timeout';
}
