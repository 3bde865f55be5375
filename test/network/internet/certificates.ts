import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Layout } from '../layout.ts';

export interface Credentials {
  readonly key: Buffer;
  readonly cert: Buffer;
}

function openssl(name: string, key: string, cert: string, extra: readonly string[]): void {
  execFileSync(
    'openssl',
    [
      ...['req', '-config', '/dev/null', '-x509', '-days', '30', '-subj', `/CN=${name}`],
      ...['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes'],
      ...['-keyout', key, '-out', cert, ...extra],
    ],
    { stdio: 'pipe' },
  );
}

/** Makes a new certificate authority, and returns the function by which it certifies hosts. */
export function createCa(layout: Layout): (name: string, hosts: readonly string[]) => Credentials {
  mkdirSync(layout.tls);
  const caKey = join(layout.tls, 'ca.key');
  openssl('Winnow practice CA', caKey, layout.caFile, [
    ...['-addext', 'basicConstraints=critical,CA:TRUE'],
    ...['-addext', 'keyUsage=critical,keyCertSign'],
  ]);

  return (name, hosts) => {
    const key = join(layout.tls, `${name}.key`);
    const cert = join(layout.tls, `${name}.pem`);
    openssl(name, key, cert, [
      ...['-CA', layout.caFile, '-CAkey', caKey],
      ...['-addext', `subjectAltName=${hosts.map((host) => `DNS:${host}`).join(',')}`],
    ]);
    return { key: readFileSync(key), cert: readFileSync(cert) };
  };
}
