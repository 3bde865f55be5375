import type { Fingerprint } from '../../shared/fingerprint.ts';
import type { ProofResult } from '../../shared/proof.ts';
import type { SurveyedRelay } from '../operators/surveyed-relay.ts';

/** What the output files are made from. */
export interface CleanResult {
  relays: readonly SurveyedRelay[];
  proofs: ReadonlyMap<Fingerprint, ProofResult>;
  /** The proof files that were fetched. */
  published: readonly { domain: string; fileName: string; text: string; entries: string[] }[];
  /** Tor's node lists and StrictNodes under the plan, where they differ from its defaults. */
  settings: Record<string, string>;
}
