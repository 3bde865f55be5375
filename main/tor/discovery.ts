import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { t } from '../../shared/messages/index.ts';
import { Failure } from '../../shared/problem.ts';
import { connectToTor, type Credentials } from './authenticate.ts';
import type { TorControl } from './control.ts';
import { joinHostAndPort, parseEndpoint, type Endpoint } from './endpoint.ts';

type Environment = Record<string, string | undefined>;

export function requireEndpoint(text: string): Endpoint {
  const endpoint = parseEndpoint(text);
  if (!endpoint) throw new Failure(t.connection.badAddress(text));
  return endpoint;
}

/** The variables that Tor Browser itself obeys. They name one tor, so nothing else is tried. */
function namedByEnvironment(env: Environment): Endpoint | null {
  if (env.TOR_CONTROL_IPC_PATH) return { path: env.TOR_CONTROL_IPC_PATH };
  if (!env.TOR_CONTROL_HOST && !env.TOR_CONTROL_PORT) return null;
  const host = env.TOR_CONTROL_HOST || '127.0.0.1';
  return requireEndpoint(joinHostAndPort(host, env.TOR_CONTROL_PORT || '9151'));
}

async function torBrowserSockets(runtimeDir: string | undefined): Promise<Endpoint[]> {
  if (!runtimeDir) return [];
  const names = await readdir(runtimeDir).catch(() => []);
  return names
    .filter((name) => name.startsWith('Tor'))
    .map((name) => ({ path: join(runtimeDir, name, 'control.socket') }));
}

/** Where tor may be, Tor Browser first. */
export async function candidates(
  control: string | undefined,
  env: Environment,
): Promise<Endpoint[]> {
  const named = control === undefined ? namedByEnvironment(env) : requireEndpoint(control);
  if (named) return [named];
  return [
    ...(await torBrowserSockets(env.XDG_RUNTIME_DIR)),
    { host: '127.0.0.1', port: 9151 },
    // To Windows that would be a file on the current drive, which any account can make.
    ...(process.platform === 'win32' ? [] : [{ path: '/run/tor/control' }]),
    { host: '127.0.0.1', port: 9051 },
  ];
}

export function credentialsFrom(password: string | undefined, env: Environment): Credentials {
  return {
    // Tor Browser wants this variable's value in quotes.
    password: password ?? env.TOR_CONTROL_PASSWD?.replace(/^"(.*)"$/, '$1'),
    cookieFile: env.TOR_CONTROL_COOKIE_AUTH_FILE || undefined,
  };
}

/**
 * Connects to the first place where anything answers. It does not move on from one that refuses
 * us: cleaning some other tor while the user browses with that one would be a false "protected".
 */
export async function findTor(
  places: readonly Endpoint[],
  credentials: Credentials,
): Promise<TorControl> {
  for (const place of places) {
    try {
      return await connectToTor(place, credentials);
    } catch (error) {
      const absent = error instanceof Failure && error.problem.code === 'no-tor';
      if (!absent || places.length === 1) throw error;
    }
  }
  throw new Failure(t.connection.noTor(null));
}
