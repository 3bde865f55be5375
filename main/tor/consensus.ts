import type { Fingerprint } from '../../shared/fingerprint.ts';
import type { RelayStatus } from './relay.ts';

/** The `bandwidth-weights` line, each as a fraction: `Wee`, `Wgg`, … (dir-spec 3.8.3). */
export type Weights = Record<string, number>;

export interface NetworkParameters {
  weights: Weights;
  /** The tor versions that the authorities recommend for relays. */
  relayVersions: string[];
}

const WEIGHT_SCALE = 10_000;

/** V8 would keep the whole network buffer alive for as long as a slice of it. */
const detached = (text: string) => Buffer.from(text, 'latin1').toString('latin1');

/** Reads router status entries (dir-spec 3.4.1), of either flavour, piece by piece. */
export class StatusReader {
  readonly relays: RelayStatus[] = [];
  private current: RelayStatus | null = null;
  private readonly flagSets = new Map<string, string[]>();

  /** `lines` holds whole lines. */
  push(lines: string): void {
    for (const line of lines.split(/\r?\n/)) {
      if (line[1] !== ' ') continue;
      const rest = line.slice(2);
      if (line.startsWith('r')) this.start(detached(rest).split(' '));
      else if (!this.current) continue;
      else if (line.startsWith('s')) this.current.flags = this.flags(rest);
      else if (line.startsWith('w'))
        this.current.bandwidth = Number(/Bandwidth=(\d+)/.exec(rest)?.[1] ?? 0);
      else if (line.startsWith('a')) {
        const [, address, port] = /^\[([0-9a-f:.]+)\]:(\d+)$/i.exec(detached(rest)) ?? [];
        if (address) this.current.ipv6 ??= { address, port: Number(port) };
      }
    }
  }

  /** `nickname identity [digest] date time address ORPort DirPort` */
  private start(fields: string[]): void {
    const identity = Buffer.from(fields[1] ?? '', 'base64');
    this.current = null;
    if (identity.length !== 20 || fields.length < 7) return;
    this.current = {
      fingerprint: identity.toString('hex').toUpperCase() as Fingerprint,
      nickname: fields[0] ?? '',
      address: fields.at(-3) ?? '',
      orPort: Number(fields.at(-2)) || 0,
      ipv6: null,
      flags: [],
      bandwidth: 0,
    };
    this.relays.push(this.current);
  }

  private flags(text: string): string[] {
    let flags = this.flagSets.get(text);
    if (!flags) {
      const kept = detached(text);
      this.flagSets.set(kept, (flags = kept.split(' ')));
    }
    return flags;
  }
}

function lineAfter(keyword: string, lines: string): string | null {
  const at = lines.startsWith(keyword) ? 0 : lines.indexOf(`\n${keyword}`) + 1 || -1;
  if (at < 0) return null;
  return detached(
    lines
      .slice(at + keyword.length)
      .split('\n', 1)
      .join(),
  ).trim();
}

/** Adds what these whole lines of a consensus say to `parameters`. */
export function readParameters(lines: string, parameters: NetworkParameters): void {
  const versions = lineAfter('server-versions ', lines);
  if (versions) parameters.relayVersions = versions.split(',').map((version) => version.trim());
  for (const [, name = '', value] of lineAfter('bandwidth-weights ', lines)?.matchAll(
    /(W\w\w)=(\d+)/g,
  ) ?? []) {
    parameters.weights[name] = Number(value) / WEIGHT_SCALE;
  }
}
