/** The items of a real descriptor that Winnow must read past, at their real sizes. */
import { randomBytes } from 'node:crypto';

export const PROTOCOLS =
  'Conflux=1 Cons=1-2 Desc=1-4 DirCache=2 FlowCtrl=1-2 HSDir=2 HSIntro=4-5 HSRend=1-2 Link=3-5 LinkAuth=3 Microdesc=1-3 Padding=2 Relay=2-6';

const unpadded = (size) => randomBytes(size).toString('base64').replace(/=+$/, '');

function object(keyword, label, base64) {
  return [
    keyword,
    `-----BEGIN ${label}-----`,
    ...base64.match(/.{1,64}/g),
    `-----END ${label}-----`,
  ];
}

const noise = (keyword, label, size) =>
  object(keyword, label, randomBytes(size).toString('base64'));

/** Nothing reads these keys, so all relays share them. */
const KEYS = [
  ...noise('identity-ed25519', 'ED25519 CERT', 140),
  `proto ${PROTOCOLS}`,
  'uptime 1814400',
  `extra-info-digest ${randomBytes(20).toString('hex').toUpperCase()} ${unpadded(32)}`,
  ...noise('onion-key', 'RSA PUBLIC KEY', 140),
  ...noise('signing-key', 'RSA PUBLIC KEY', 140),
  ...noise('onion-key-crosscert', 'CROSSCERT', 128),
  ...noise('ntor-onion-key-crosscert 1', 'ED25519 CERT', 104),
  'hidden-service-dir',
  `ntor-onion-key ${unpadded(32)}`,
  'tunnelled-dir-server',
  `router-sig-ed25519 ${unpadded(64)}`,
];

export const CONSENSUS_LINES = [`m ${unpadded(32)}`, 'v Tor 0.4.9.11', `pr ${PROTOCOLS}`];

/** `certified` comes from a family's `certify()`. */
export function descriptorItems(familyLine, certified) {
  return [
    `master-key-ed25519 ${certified?.masterKey ?? unpadded(32)}`,
    ...KEYS,
    ...(familyLine ? [familyLine] : []),
    ...(certified ? object('family-cert', 'FAMILY CERT', certified.certificates[0]) : []),
  ];
}

const PRIVATE = ['0.0.0.0/8', '169.254.0.0/16', '127.0.0.0/8', '192.168.0.0/16', '10.0.0.0/8'].map(
  (range) => `reject ${range}:*`,
);
const ports = (verb, count, step) =>
  Array.from({ length: count }, (_, at) => `${verb} *:${20 + at * step}`);
const blockedHosts = Array.from({ length: 200 }, (_, at) => `reject 198.51.100.${at}:*`);

/** Shaped like tor's default policy, its reduced one, and one with a long list of blocked hosts. */
export const EXIT_POLICIES = [
  [...PRIVATE, ...ports('reject', 10, 5), 'accept *:*', 'ipv6-policy reject 25,119,135-139'],
  [...PRIVATE, ...ports('accept', 85, 9), 'reject *:*', 'ipv6-policy accept 80,443'],
  [...PRIVATE, ...blockedHosts, ...ports('accept', 85, 9), 'reject *:*'],
];

/** Lets too little out to earn the Exit flag. */
export const NARROW_POLICY = [...PRIVATE, 'accept *:6667', 'reject *:*'];

const SUMMARIES = [
  ['p reject 25,119,135-139,445,563,1214,4661-4666,6346-6429,6699,6881-6999', 'p6 reject 25,119'],
  [`p accept 80,443,${Array.from({ length: 85 }, (_, at) => 500 + at * 90)}`, 'p6 accept 80,443'],
  ['p accept 53,80,443'],
];

/** The lines of one (dir-spec 3.3). Its keys are its own, since its digest must be. */
export function microdescriptor(number, exits, family?) {
  return [
    ...noise('onion-key', 'RSA PUBLIC KEY', 140),
    `ntor-onion-key ${unpadded(32)}`,
    ...(family ? [`family $${family.members.join(' $')}`] : []),
    ...(family?.id ? [`family-ids ed25519:${family.id}`] : []),
    ...(exits ? SUMMARIES[number % SUMMARIES.length] : []),
    `id ed25519 ${unpadded(32)}`,
  ];
}
