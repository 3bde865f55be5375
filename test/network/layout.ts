import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Where things are in a network's directory, which is all that its processes share. */
export function layoutOf(dir: string) {
  return {
    dir,
    manifest: join(dir, 'network.json'),
    relayList: join(dir, 'relays.json'),
    bandwidths: join(dir, 'bandwidths'),
    geoip: join(dir, 'geoip'),
    resolvConf: join(dir, 'resolv.conf'),
    caFile: join(dir, 'ca.pem'),
    trustAnchor: join(dir, 'root.ds'),
    requestLog: join(dir, 'requests.jsonl'),
    onionooLog: join(dir, 'onionoo.jsonl'),
    tls: join(dir, 'tls'),
    families: join(dir, 'families'),
    behaviours: join(dir, 'behaviours'),
    hosted: join(dir, 'hosted'),
    clients: join(dir, 'clients'),
    relay: (nickname: string) => join(dir, 'relays', nickname),
  };
}

export type Layout = ReturnType<typeof layoutOf>;

/** Another process may be reading, so the file appears whole or not at all. */
export function writeJson(path: string, value: unknown): void {
  const draft = `${path}.${String(process.pid)}`;
  writeFileSync(draft, JSON.stringify(value));
  renameSync(draft, path);
}

export function readJson(path: string): unknown {
  return JSON.parse(readFileSync(path, 'utf8'));
}
