export const PROOF_KINDS = [
  'uri-rsa',
  'dns-rsa',
  'uri-familyid-ed25519',
  'dns-familyid-ed25519',
] as const;
export type ProofKind = (typeof PROOF_KINDS)[number];

/** A mistake in a ContactInfo. `code` is stable; `message` says what to change. */
export interface ContactProblem {
  code: string;
  message: string;
}

/** What a relay's ContactInfo says. None of it is proven. */
export interface Contact {
  email: string | null;
  /** The claimed domain: lower-case ASCII (punycode), with no scheme, port, path or final dot. */
  domain: string | null;
  /** How to check the claim; `null` unless the claim is plain enough to check. */
  proof: ProofKind | null;
  /** The CIISS fields by lower-case key, as written. */
  fields: Record<string, string>;
  problems: ContactProblem[];
}
