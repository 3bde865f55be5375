import type { ProofKind } from './contact.ts';

export type ProofOutcome = 'verified' | 'failed' | 'unreachable' | 'none';

/** The result of checking one relay's claim. A relay with no claim has no result. */
export interface ProofResult {
  outcome: Exclude<ProofOutcome, 'none'>;
  kind: ProofKind;
  domain: string;
  /** Where the evidence is: the file's URL or the TXT record's name. */
  source: string;
  /** When that evidence was fetched, in milliseconds since 1970. */
  checkedAt: number;
  /** Verified by an older result, because the site cannot be reached now. */
  stale: boolean;
  /** One sentence on what was found. */
  detail: string;
}
