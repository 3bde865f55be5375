import { parseFingerprint, type Fingerprint } from '../../shared/fingerprint.ts';
import { parseArguments } from './arguments.ts';

export interface CircuitStatus {
  id: string;
  status: string;
  path: { fingerprint: Fingerprint; nickname: string | null }[];
  purpose: string;
  buildFlags: string[];
  /** The onion address that it is for, without `.onion`. */
  rendezvousQuery: string | null;
  socksUsername: string | null;
  confluxId: string | null;
}

export interface StreamStatus {
  id: string;
  status: string;
  /** `0` until it is attached. */
  circuitId: string;
  target: string;
  purpose: string | null;
  socksUsername: string | null;
}

const ID = /^[0-9A-Za-z]{1,16}$/;

/** `ID STATUS [PATH] KEY=value…`, in CIRC events and in `circuit-status` (control-spec 4.1.1). */
export function parseCircuitLine(line: string): CircuitStatus | null {
  const {
    words: [id = '', status, path = ''],
    keys,
  } = parseArguments(line);
  if (!ID.test(id) || !status) return null;
  const hops = path.startsWith('$') ? path.split(',') : [];
  return {
    id,
    status,
    path: hops.flatMap((hop) => {
      const [written = '', nickname = null] = hop.split(/[~=]/);
      const fingerprint = parseFingerprint(written);
      return fingerprint ? { fingerprint, nickname } : [];
    }),
    purpose: keys.get('PURPOSE') ?? 'UNKNOWN',
    buildFlags: keys.get('BUILD_FLAGS')?.split(',') ?? [],
    rendezvousQuery: keys.get('REND_QUERY') ?? null,
    socksUsername: keys.get('SOCKS_USERNAME') ?? null,
    confluxId: keys.get('CONFLUX_ID') ?? null,
  };
}

/** `ID STATUS CIRCUIT TARGET KEY=value…`, in STREAM events and in `stream-status` (4.1.2). */
export function parseStreamLine(line: string): StreamStatus | null {
  const {
    words: [id = '', status, circuitId = '', target],
    keys,
  } = parseArguments(line);
  if (!ID.test(id) || !status || !ID.test(circuitId) || !target) return null;
  return {
    id,
    status,
    circuitId,
    target,
    purpose: keys.get('PURPOSE') ?? null,
    socksUsername: keys.get('SOCKS_USERNAME') ?? null,
  };
}
