import { networkInterfaces } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Progress } from '../../shared/app-state.ts';
import { t } from '../../shared/messages/index.ts';
import { Failure } from '../../shared/problem.ts';
import { parseArguments, unquote } from '../tor/arguments.ts';
import type { TorControl } from '../tor/control.ts';
import { candidates, credentialsFrom, findTor, requireEndpoint } from '../tor/discovery.ts';
import { formatEndpoint, parseEndpoint, type Endpoint } from '../tor/endpoint.ts';
import type { EngineOptions } from './options.ts';
import { Patience } from './patience.ts';

const BOOTSTRAP_POLL_MS = 500;
const BOOTSTRAP_QUIET_MS = 10_000;

/** An authenticated connection to one tor. */
export interface Session {
  tor: TorControl;
  address: string;
  version: string;
  options: EngineOptions;
  socks(): Promise<Endpoint>;
  close(): void;
}

export async function openSession(options: EngineOptions): Promise<Session> {
  const places = await candidates(options.control, process.env);
  const tor = await findTor(places, credentialsFrom(options.password, process.env));
  try {
    const [version = ''] = (await tor.getInfo('version')).split(' ');
    return {
      tor,
      address: formatEndpoint(tor.endpoint),
      version,
      options,
      socks: async () => (options.socks ? requireEndpoint(options.socks) : askForSocks(tor)),
      close: () => tor.close(),
    };
  } catch (error) {
    tor.close();
    throw error;
  }
}

/** The paths that a tor on another computer names are not this computer's. */
export function isHere({ tor: { endpoint } }: Session): boolean {
  return 'path' in endpoint || endpoint.host.startsWith('127.') || endpoint.host === '::1';
}

function isThisComputer(host: string): boolean {
  const own = () => Object.values(networkInterfaces()).flat();
  return host.startsWith('127.') || host === '::1' || own().some((each) => each?.address === host);
}

/** Only on tor's own computer: a false control port must not steer requests somewhere else. */
function reachable(listener: Endpoint | null, control: Endpoint): Endpoint | null {
  const remote = 'host' in control && !isThisComputer(control.host) ? control.host : null;
  if (!listener || 'path' in listener) return remote ? null : listener;
  if (listener.host === '0.0.0.0') return { ...listener, host: remote ?? '127.0.0.1' };
  if (listener.host === '::') return { ...listener, host: remote ?? '::1' };
  return (remote ? listener.host === remote : isThisComputer(listener.host)) ? listener : null;
}

async function askForSocks(tor: TorControl): Promise<Endpoint> {
  for (const word of parseArguments(await tor.getInfo('net/listeners/socks')).words) {
    const endpoint = reachable(parseEndpoint(unquote(word)), tor.endpoint);
    if (endpoint) return endpoint;
  }
  throw new Failure(t.connection.noSocks);
}

/** How far tor is with reaching the Tor network, in percent. */
export async function bootstrapProgress({ tor }: Session): Promise<number> {
  const { keys } = parseArguments(await tor.getInfo('status/bootstrap-phase'));
  return Number(keys.get('PROGRESS')) || 0;
}

/** Waits for `limitMs`, or with `null`, for as long as tor is getting somewhere. */
export async function waitForBootstrap(
  session: Session,
  limitMs: number | null,
  signal: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<void> {
  const began = Date.now();
  const patience = new Patience(session.tor, BOOTSTRAP_QUIET_MS);
  for (let best = 0; ; await sleep(BOOTSTRAP_POLL_MS, undefined, { signal })) {
    const percent = await bootstrapProgress(session);
    if (percent === 100) return;
    if (percent > best) patience.progressed();
    best = Math.max(best, percent);
    if (limitMs === null ? await patience.hasRunOut() : Date.now() - began >= limitMs)
      throw new Failure(t.connection.notConnected(percent));
    onProgress?.({ step: 'connecting', done: percent, total: 100 });
  }
}
