import type { Fingerprint } from '../../shared/fingerprint.ts';

/** A relay's entry in the consensus. */
export interface RelayStatus {
  fingerprint: Fingerprint;
  nickname: string;
  address: string;
  orPort: number;
  /** Its IPv6 address, without brackets, and port. */
  ipv6: { address: string; port: number } | null;
  flags: readonly string[];
  bandwidth: number;
}

/** What Winnow needs from a relay's full descriptor. */
export interface Descriptor {
  /** Hostile text; empty when the relay publishes none. */
  contact: string;
  /** Tor's version, such as `0.4.9.11`. */
  version: string | null;
  allowsExit: boolean;
  allowsHttps: boolean;
  /** Unverified; `familyIdsOf` in family-cert.ts turns them into family IDs. */
  family: { masterKey: string; certificates: string[] } | null;
}

export interface Relay extends RelayStatus {
  /** `null` while it has not arrived: the relay is unknown, not empty. */
  descriptor: Descriptor | null;
  /** Lower-case ISO code, or `??` as tor has it; `null` when tor has no GeoIP data or was not asked. */
  country: string | null;
}
