/** Zones signed by BIND's own tools, so that the validator is judged by code that is not ours. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const seconds = (stamp) =>
  Date.parse(stamp.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6Z')) / 1000;
const nameOf = (absolute) => absolute.replace(/(?<=.)\.$/, '');
const bytes = (words, encoding) => Buffer.from(words.join(''), encoding);

const READERS = {
  CNAME: ([target]) => nameOf(target),
  TXT: (words) => [...words.join(' ').matchAll(/"([^"]*)"/g)].map(([, text]) => Buffer.from(text)),
  DS: ([keyTag, algorithm, digestType, ...digest]) => ({
    keyTag: +keyTag,
    algorithm: +algorithm,
    digestType: +digestType,
    digest: bytes(digest, 'hex'),
  }),
  DNSKEY: ([flags, , algorithm, ...key]) => ({
    flags: +flags,
    algorithm: +algorithm,
    key: bytes(key, 'base64'),
  }),
  RRSIG: ([typeCovered, algorithm, labels, ttl, end, start, keyTag, signer, ...signature]) => ({
    typeCovered,
    algorithm: +algorithm,
    labels: +labels,
    originalTTL: +ttl,
    expiration: seconds(end),
    inception: seconds(start),
    keyTag: +keyTag,
    signersName: nameOf(signer),
    signature: bytes(signature, 'base64'),
  }),
};

/**
 * Signs a zone with a new key-signing key and zone-signing key, for 30 days unless `signing` has
 * other arguments. Returns its DS record as text, and its records as dns-packet has them.
 */
export function signZone(folder, zone, lines, options = {}) {
  const { algorithm = 'ECDSAP256SHA256', digest = 'SHA-256', signing = [] } = options;
  const run = (tool, ...args) =>
    execFileSync(tool, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim();
  const size = algorithm.includes('RSA') ? ['-b', '1024'] : [];
  const keys = [['-f', 'KSK'], []].map((role) =>
    run('dnssec-keygen', '-q', '-a', algorithm, ...size, ...role, zone),
  );
  const head = ['$TTL 300', '@ SOA ns.invalid. admin.invalid. 1 1 1 1 1', '@ NS ns.invalid.'];
  const keyRecords = keys.map((key) => readFileSync(join(folder, `${key}.key`), 'utf8'));
  writeFileSync(join(folder, 'zone'), [...head, ...keyRecords, ...lines, ''].join('\n'));

  const output = ['-P', '-n', '1', '-O', 'full', '-f', '-'];
  const signed = run('dnssec-signzone', ...output, ...signing, '-o', zone, 'zone', ...keys);
  const records = signed.split('\n').flatMap((line) => {
    const [name, , , type, ...words] = line.replace(/;.*/, '').trim().split(/\s+/);
    if (!(type in READERS)) return [];
    return { name: nameOf(name), type, class: 'IN', ttl: 17, data: READERS[type](words) };
  });
  const ds = run('dnssec-dsfromkey', '-a', digest, `${keys[0]}.key`);
  return { records, ds, delegation: [`${zone} NS ns.invalid.`, ds] };
}
