import { t } from '../../../shared/messages/index.ts';
import { findClearSigned } from '../pgp/armour.ts';
import { fingerprintOf } from '../pgp/keys.ts';
import { checkSignatures, type Keyring, type SignatureCheck } from '../pgp/signed-text.ts';
import { isAmong } from './trust.ts';

const MOST_MESSAGES = 4;
const BEST_FIRST = ['good', 'key-expired', 'key-revoked', 'bad', 'unknown-key'];

export interface Judge extends Keyring {
  /** Fingerprints. Empty on first contact. */
  trusted: readonly string[];
  now: number;
}

export interface SignedFile {
  check: SignatureCheck;
  /** Whether the signature names a trusted key. */
  trusted: boolean;
  /** Empty unless the signature holds. */
  text: string;
  problems: string[];
}

/**
 * One message of a file counts, never a blend of several: the newest with the best signature,
 * and any by a trusted key before all others.
 */
export async function readSignedFile(
  name: string,
  file: Buffer,
  judge: Judge,
): Promise<SignedFile> {
  const say = t.onions.mirrors;
  const { messages, unsignedText } = findClearSigned(file);
  const candidates = [];
  for (const message of messages.slice(0, MOST_MESSAGES)) {
    for (const check of await checkSignatures(message, judge, judge.now)) {
      const key = 'key' in check ? check.key : null;
      const trusted = key !== null && isAmong(fingerprintOf(key), judge.trusted);
      candidates.push({ message, check, trusted, at: 'signedAt' in check ? check.signedAt : 0 });
    }
  }
  const [best] = candidates.sort(
    (a, b) =>
      Number(b.trusted) - Number(a.trusted) ||
      BEST_FIRST.indexOf(a.check.state) - BEST_FIRST.indexOf(b.check.state) ||
      b.at - a.at,
  );
  if (!best) {
    const check = { state: 'bad', fault: 'unreadable', key: null } as const;
    return { check, trusted: false, text: '', problems: [say.notSigned(name)] };
  }

  const { message, check, trusted } = best;
  const problems = [
    describe(name, check),
    'signedAt' in check && !trusted && judge.trusted.length > 0
      ? say.untrustedKey(name, fingerprintOf(check.key))
      : null,
    unsignedText ? say.unsignedText(name) : null,
    message.extraHeaders ? say.extraHeaders(name) : null,
    messages.length > 1 ? say.severalMessages(name, messages.length) : null,
  ].filter((problem) => problem !== null);
  return { check, trusted, text: 'signedAt' in check ? message.text.toString() : '', problems };
}

function describe(name: string, check: SignatureCheck): string | null {
  const say = t.onions.mirrors;
  switch (check.state) {
    case 'good':
      return null;
    case 'key-expired':
      return say.keyExpired(name, check.keyExpires, check.signedAt < check.keyExpires);
    case 'key-revoked':
      return say.keyRevoked(name);
    case 'unknown-key':
      return say.unknownKey(name, check.keyId);
    case 'bad':
      return say.badSignature(name, check.fault);
  }
}

/** Whether the text may be shown as the site's own word. */
export function isBelievable({ check, trusted }: SignedFile, judge: Judge): boolean {
  const isSound = check.state === 'good' || check.state === 'key-expired';
  return isSound && (trusted || judge.trusted.length === 0);
}
