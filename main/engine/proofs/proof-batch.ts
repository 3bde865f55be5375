import type { DsData } from 'dns-packet';
import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';
import { SecureDns } from '../../net/dns/secure-dns.ts';
import { TorHttp } from '../../net/tor-http.ts';
import type { ClaimGroup } from '../../operators/claim.ts';
import type { Finding } from '../../operators/evidence.ts';
import { lookUpProof } from '../../operators/look-up-proof.ts';
import { ControlRefusal, type TorControl } from '../../tor/control.ts';
import type { Endpoint } from '../../tor/endpoint.ts';
import { LinkMeter } from '../../tor/link-meter.ts';
import type { Pace } from './pacer.ts';
import { sideBySide } from './side-by-side.ts';

const TRIES = 3;

export function paceFor(timeoutMs: number): Pace {
  return {
    width: 64,
    least: 4,
    // Well under 256, the usual limit on open files on macOS.
    most: 160,
    slowAfterMs: 2000,
    lateAfterMs: Math.min(5000, timeoutMs / 2),
    stalledAfterMs: timeoutMs / 2,
  };
}

/** The part of a `Session` that proofs need. */
export interface ProofSession {
  tor: Pick<TorControl, 'getInfo'>;
  socks(): Promise<Endpoint>;
}

export interface BatchOptions {
  timeoutMs: number;
  extraCas: readonly string[];
  anchors: readonly DsData[];
  resolvers: readonly URL[];
  now: () => number;
  signal: AbortSignal | undefined;
  onFinding: (claims: ClaimGroup, finding: Finding) => Promise<void>;
}

/** An operator is called unreachable only while tor itself is running and online. */
async function assertOnline({ tor }: ProofSession): Promise<void> {
  const ask = (key: string) =>
    tor.getInfo(key).catch((error: unknown) => {
      // A filtering control port may not say.
      if (error instanceof ControlRefusal) return null;
      throw error;
    });
  const isOffline =
    (await ask('network-liveness')) === 'down' || (await ask('status/circuit-established')) === '0';
  if (isOffline) throw new Failure(t.proofs.offline);
}

/** Looks at each group's source through tor. This module loads the network libraries. */
export async function runBatch(
  session: ProofSession,
  groups: readonly ClaimGroup[],
  options: BatchOptions,
): Promise<void> {
  const { timeoutMs, extraCas, resolvers, anchors, now } = options;
  const http = new TorHttp({ socks: await session.socks(), timeoutMs, extraCas });
  const network = { http, dns: new SecureDns(http, resolvers, anchors, now) };
  const meter = new LinkMeter(session.tor);
  const link = { signal: options.signal, linkIsBusy: () => meter.isBusy };
  try {
    await sideBySide(groups, paceFor(timeoutMs), link, async (claims, place) => {
      const { index, signal, isStarved } = place;
      for (let tries = 1; ; tries++) {
        const finding = await lookUpProof(claims[0], network, { circuit: index + tries, signal });
        const isSilent = finding.outcome === 'unreachable';
        if (isSilent) {
          if (isStarved()) return 'starved';
          if (tries < TRIES) continue;
          await assertOnline(session);
        }
        await options.onFinding(claims, finding);
        // Time spent on a bad circuit says nothing about the link.
        return isSilent || tries > 1 ? 'silent' : 'answered';
      }
    });
  } finally {
    meter.stop();
    http.close();
  }
}
