import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { t } from '../../shared/messages/index.ts';
import { errorCode, Failure, type Problem } from '../../shared/problem.ts';
import { isNetworkShare, localPath, statOf, systemPath } from '../store/system-path.ts';
import { parseArguments } from './arguments.ts';
import { Channel } from './channel.ts';
import { ControlRefusal, nullIfUnavailable, TorControl } from './control.ts';
import { formatEndpoint, type Endpoint } from './endpoint.ts';
import { noPermission } from './permission.ts';

export interface Credentials {
  password?: string;
  /** In place of the path that tor names. */
  cookieFile?: string;
}

const COOKIE_BYTES = 32;
// control-spec 3.24
const SERVER_KEY = 'Tor safe cookie authentication server-to-controller hash';
const CLIENT_KEY = 'Tor safe cookie authentication controller-to-server hash';

const notTor = (tor: TorControl) => new Failure(t.connection.notTor(formatEndpoint(tor.endpoint)));

/** `AUTH METHODS=COOKIE,SAFECOOKIE COOKIEFILE="/path"` (control-spec 3.21). */
async function protocolInfo(tor: TorControl) {
  const reply = await tor.send('PROTOCOLINFO', '1').catch(nullIfUnavailable);
  const auth = reply?.lines.find((line) => line.text.startsWith('AUTH '));
  if (!auth) throw notTor(tor);
  const { keys } = parseArguments(auth.text);
  return { methods: keys.get('METHODS')?.split(',') ?? [], cookieFile: keys.get('COOKIEFILE') };
}

async function readCookie(path: string): Promise<Buffer> {
  const bad = new Failure(t.connection.badCookie(path));
  if (isNetworkShare(path) && process.platform === 'win32') throw bad;
  try {
    const file = await statOf(path);
    if (file.isFile() && file.size === COOKIE_BYTES) return await readFile(await systemPath(path));
  } catch (error) {
    if (errorCode(error) === 'EACCES') throw new Failure(noPermission(path));
  }
  throw bad;
}

/** The server must show that it knows the cookie before we show that we do. */
async function safeCookieToken(tor: TorControl, cookie: Buffer, path: string): Promise<Buffer> {
  const nonce = randomBytes(32);
  const reply = await tor.send('AUTHCHALLENGE', 'SAFECOOKIE', nonce.toString('hex'));
  const { keys } = parseArguments(reply.lines[0]?.text ?? '');
  const field = (name: string) => Buffer.from(keys.get(name) ?? '', 'hex');
  const hash = (key: string) =>
    createHmac('sha256', key).update(cookie).update(nonce).update(field('SERVERNONCE')).digest();
  if (field('SERVERHASH').length !== 32) throw notTor(tor);
  if (!timingSafeEqual(field('SERVERHASH'), hash(SERVER_KEY))) {
    throw new Failure(t.connection.badCookie(path));
  }
  return hash(CLIENT_KEY);
}

async function present(tor: TorControl, token: Buffer, ifRefused: Problem): Promise<void> {
  try {
    await tor.send('AUTHENTICATE', ...(token.length > 0 ? [token.toString('hex')] : []));
  } catch (error) {
    throw error instanceof ControlRefusal && error.status === 515 ? new Failure(ifRefused) : error;
  }
}

async function authenticate(tor: TorControl, credentials: Credentials): Promise<void> {
  const { methods, cookieFile } = await protocolInfo(tor);
  if (methods.includes('NULL')) return present(tor, Buffer.alloc(0), notTor(tor).problem);

  const path = await localPath(credentials.cookieFile ?? cookieFile ?? '');
  const safe = methods.includes('SAFECOOKIE');
  const takesPassword = methods.includes('HASHEDPASSWORD');
  // Plain COOKIE hands over the file itself, so a stranger may not name just any file.
  if (
    path &&
    (safe ||
      (methods.includes('COOKIE') && (credentials.cookieFile || /cookie/i.test(basename(path)))))
  ) {
    const cookie = await readCookie(path).catch((error: unknown) => {
      if (!takesPassword || !(error instanceof Failure)) throw error;
      if (credentials.password !== undefined) return null;
      throw new Failure(t.connection.cookieOrPassword(path, error.problem));
    });
    if (cookie) {
      const token = safe ? await safeCookieToken(tor, cookie, path) : cookie;
      return present(tor, token, t.connection.badCookie(path));
    }
  }
  if (!takesPassword) throw notTor(tor);
  if (credentials.password === undefined) throw new Failure(t.connection.passwordNeeded);
  return present(tor, Buffer.from(credentials.password), t.connection.wrongPassword);
}

export async function connectToTor(
  endpoint: Endpoint,
  credentials: Credentials,
): Promise<TorControl> {
  const channel = await Channel.open(endpoint);
  const tor = new TorControl(channel);
  try {
    await authenticate(tor, credentials);
  } catch (error) {
    tor.close();
    throw error;
  }
  channel.markAuthenticated();
  return tor;
}
