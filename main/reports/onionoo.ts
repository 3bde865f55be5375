import { plainJson } from '../../shared/plain-text.ts';
import { atOnce, type Steps } from '../../shared/steps.ts';
import type { SurveyedRelay } from '../operators/surveyed-relay.ts';

const PROTOCOL_VERSION = '8.0';
const RELAYS_PER_STEP = 200;

/** A subset of Onionoo's details document. As there, a field that is not known is left out. */
export function* onionooJsonInSteps(relays: readonly SurveyedRelay[], now: Date): Steps<string> {
  const time = now.toISOString().slice(0, 19).replace('T', ' ');
  const total = relays.reduce((sum, { bandwidth }) => sum + bandwidth, 0);
  const detailsOf = ({ descriptor, ipv6, ...relay }: SurveyedRelay) => ({
    nickname: relay.nickname,
    fingerprint: relay.fingerprint,
    or_addresses: [
      `${relay.address}:${relay.orPort}`,
      ...(ipv6 ? [`[${ipv6.address}]:${ipv6.port}`] : []),
    ],
    running: relay.flags.includes('Running'),
    flags: relay.flags,
    country: relay.country ?? undefined,
    consensus_weight: relay.bandwidth,
    consensus_weight_fraction: total > 0 ? relay.bandwidth / total : undefined,
    contact: descriptor?.contact || undefined,
    version: descriptor?.version ?? undefined,
  });
  const details: string[] = [];
  for (let at = 0; at < relays.length; at += RELAYS_PER_STEP) {
    // Nested as in the document, for its indentation, and then cut out.
    const nested = plainJson([relays.slice(at, at + RELAYS_PER_STEP).map(detailsOf)]);
    details.push(at > 0 ? ',' : '', nested.slice('[\n  ['.length, -'\n  ]\n]'.length));
    yield;
  }
  const frame = plainJson({
    version: PROTOCOL_VERSION,
    relays_published: time,
    relays: [],
    bridges_published: time,
    bridges: [],
  });
  const [before = '', after = ''] = frame.split(/(?<="relays": \[)/);
  return [before, ...details, details.length > 0 ? '\n  ' : '', after, '\n'].join('');
}

export const onionooJson = (relays: readonly SurveyedRelay[], now: Date): string =>
  atOnce(onionooJsonInSteps(relays, now));
