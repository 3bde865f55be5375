import type { ProofKind } from '../../shared/contact.ts';
import { parseFingerprint } from '../../shared/fingerprint.ts';
import { isFamilyProof } from './claim.ts';

const FAMILY_ID = /^[A-Za-z0-9+/]{43}$/;

/** The fingerprints (upper-case) or family IDs of a proof file, one a line. The rest is skipped. */
export function parseProofFile(text: string, kind: ProofKind): Set<string> {
  const isFamily = isFamilyProof(kind);
  const entries = new Set<string>();
  for (const line of text.split(/[\r\n]+/)) {
    const comment = line.indexOf('#');
    // `trim` also takes off a byte-order mark.
    const written = (comment < 0 ? line : line.slice(0, comment)).trim();
    const entry = isFamily ? FAMILY_ID.exec(written)?.[0] : parseFingerprint(written);
    if (entry) entries.add(entry);
  }
  return entries;
}
