/** A relay's RSA identity: 40 upper-case hex digits, with no `$`. */
export type Fingerprint = string & { readonly brand: 'Fingerprint' };

/** Tor's lists hold tens of thousands in this spelling, which is far quicker to read. */
const USUAL_FINGERPRINT = /^\$?[0-9A-F]{40}$/;
const WRITTEN_FINGERPRINT = /^\$?([0-9a-f]{40})(?:[~=][0-9a-z]{0,19})?$/i;

/** Reads a fingerprint as people and tor write it: `$`, any case, spaced, `~nickname` after. */
export function parseFingerprint(text: string): Fingerprint | null {
  if (USUAL_FINGERPRINT.test(text)) return text.slice(-40) as Fingerprint;
  const digits = WRITTEN_FINGERPRINT.exec(text.replace(/\s/g, ''))?.[1];
  return digits ? (digits.toUpperCase() as Fingerprint) : null;
}
