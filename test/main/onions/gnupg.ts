import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const DAY = 86_400_000;
export const daysAgo = (days) => Date.now() - days * DAY;
export const isoDay = (time) => new Date(time).toISOString().slice(0, 10);
export const BLOCK_HASH = '0'.repeat(19) + 'a3'.repeat(22) + 'f';

export function canaryText(time = Date.now()) {
  return `I am in control of my PGP key.
I will update this canary within 14 days.
Today is ${isoDay(time)}.
Latest block: ${BLOCK_HASH}
`;
}

/** Real GnuPG, with a keyring of its own. */
export class GnuPG {
  home = mkdtempSync(join(tmpdir(), 'winnow-gpg-'));

  run(args, { at = Date.now(), input = '' } = {}) {
    const common = ['--homedir', this.home, '--batch', '--yes', '--no-tty', '--passphrase', ''];
    const time = ['--faked-system-time', `${Math.floor(at / 1000)}!`, '--no-auto-check-trustdb'];
    return execFileSync('gpg', [...common, '--pinentry-mode', 'loopback', ...time, ...args], {
      input,
      stdio: 'pipe',
    });
  }

  newKey(
    name,
    { algorithm = 'ed25519', usage = 'sign', expires = 'never', at = daysAgo(400) } = {},
  ) {
    const status = this.run(
      ['--status-fd', '1', '--quick-gen-key', name, algorithm, usage, expires],
      { at },
    );
    return new Key(this, /KEY_CREATED . (\w+)/.exec(status.toString())[1]);
  }

  remove() {
    execFileSync('gpgconf', ['--homedir', this.home, '--kill', 'gpg-agent']);
    rmSync(this.home, { recursive: true, force: true });
  }
}

class Key {
  constructor(
    private readonly gpg,
    readonly fingerprint,
  ) {}

  export() {
    return this.gpg.run(['--armor', '--export', this.fingerprint]).toString();
  }

  /** A string, or a Buffer for a Buffer. */
  sign(input, { at = Date.now(), args = [] } = {}) {
    const signed = this.gpg.run(['-u', this.fingerprint, ...args, '--clearsign'], { at, input });
    return typeof input === 'string' ? signed.toString() : signed;
  }

  /** GnuPG signs with the newest subkey from then on. */
  addSubkey({ expires = 'never', at = daysAgo(300) } = {}) {
    this.gpg.run(['--quick-add-key', this.fingerprint, 'ed25519', 'sign', expires], { at });
  }

  setExpiry(expires, at = Date.now()) {
    this.gpg.run(['--quick-set-expire', this.fingerprint, expires], { at });
  }

  revocationCertificate() {
    const path = join(this.gpg.home, 'openpgp-revocs.d', `${this.fingerprint}.rev`);
    return readFileSync(path, 'utf8').replace(':-----BEGIN', '-----BEGIN');
  }

  revoke() {
    this.gpg.run(['--import'], { input: this.revocationCertificate() });
  }

  revokeSubkey() {
    const input = 'key 1\nrevkey\ny\n1\n\ny\nsave\n';
    this.gpg.run(['--command-fd', '0', '--edit-key', this.fingerprint], { input });
  }

  /** A flawless set of files, by name. */
  files(hosts, { at = Date.now() } = {}) {
    const list = ['# Our addresses', ...hosts.map((host) => `http://${host}`), ''].join('\n');
    return {
      'pgp.txt': this.export(),
      'mirrors.txt': this.sign(list, { at }),
      'canary.txt': this.sign(canaryText(at), { at }),
    };
  }
}

/** The same files by path, for a site on the practice network. */
export function hosted(files, folder = '/') {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [folder + name, text]));
}
