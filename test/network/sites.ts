import { generateKeyPairSync, randomBytes, type KeyObject } from 'node:crypto';
import { MIRROR_DOMAIN } from './addresses.ts';
import { startClient } from './client.ts';
import { InternetState, type HostedFiles } from './internet/state.ts';
import { layoutOf } from './layout.ts';
import type { Membership } from './manifest.ts';
import type { Control } from './tor/control.ts';
import { until } from './until.ts';

export interface Site {
  /** The host name; an onion address has its `.onion`. */
  readonly address: string;
  setFiles(files: HostedFiles): void;
  stop(): Promise<void>;
}

export interface OnionSiteOptions {
  readonly files?: HostedFiles;
  /** Demand client authorisation. */
  readonly clientAuth?: boolean;
  /** Make a valid address, and never publish a descriptor for it. */
  readonly offline?: boolean;
}

export interface OnionSite extends Site {
  /** With `clientAuth`, the private key in base64, for `ONION_CLIENT_AUTH_ADD ID x25519:KEY`. */
  readonly clientKey: string | null;
}

function host(network: Membership, address: string, files: HostedFiles): Site {
  const state = new InternetState(layoutOf(network.dir));
  state.setFiles(address, files);
  return {
    address,
    setFiles(next) {
      state.setFiles(address, next);
    },
    stop() {
      state.setFiles(address, { '*': { status: 503 } });
      return Promise.resolve();
    },
  };
}

/** A clearnet host that serves the files over HTTPS and HTTP. */
export function startWebSite(network: Membership, files: HostedFiles): Site {
  return host(network, `site-${randomBytes(4).toString('hex')}.${MIRROR_DOMAIN}`, files);
}

/** A new onion service, in a tor of its own, that serves the files over HTTP. */
export async function startOnionSite(
  network: Membership,
  { files = {}, clientAuth = false, offline = false }: OnionSiteOptions,
): Promise<OnionSite> {
  const tor = await startClient(network, { torrc: offline ? ['DisableNetwork 1'] : [] });
  try {
    const keys = clientAuth ? generateKeyPairSync('x25519') : null;
    const access = keys ? `Detach,V3Auth ClientAuthV3=${base32(raw(keys.publicKey))}` : 'Detach';
    const control = await tor.openControl();
    await control.send('SETEVENTS HS_DESC');
    const [id = ''] = await control.send(`ADD_ONION NEW:ED25519-V3 Port=80 Flags=${access}`);
    if (!offline) await until('the onion site to publish', () => hasPublished(control));
    control.close();
    return {
      ...host(network, `${id.replace('ServiceID=', '')}.onion`, files),
      clientKey: keys && raw(keys.privateKey).toString('base64'),
      stop: () => tor.stop(),
    };
  } catch (error) {
    await tor.stop();
    throw error;
  }
}

/** A service has two descriptors, and a visitor may need either. */
function hasPublished({ events }: Control): boolean {
  const count = (action: string) => events.filter((e) => e.startsWith(`HS_DESC ${action} `)).length;
  return (
    count('CREATED') >= 2 &&
    count('UPLOADED') > 0 &&
    count('UPLOADED') + count('FAILED') >= count('UPLOAD')
  );
}

function raw(key: KeyObject): Buffer {
  const { d, x } = key.export({ format: 'jwk' });
  return Buffer.from(d ?? x ?? '', 'base64url');
}

function base32(bytes: Buffer): string {
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
  return bits.replace(/.{1,5}/g, (group) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.charAt(parseInt(group.padEnd(5, '0'), 2)),
  );
}
