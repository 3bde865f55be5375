import type { Fingerprint } from '../../shared/fingerprint.ts';
import { detached, readingOnce } from './latin1.ts';
import type { RelayStatus } from './relay.ts';

/** The `bandwidth-weights` line, each as a fraction: `Wee`, `Wgg`, … (dir-spec 3.8.3). */
export type Weights = Record<string, number>;

export interface NetworkParameters {
  weights: Weights;
  /** The tor versions that the authorities recommend for relays. */
  relayVersions: string[];
}

const WEIGHT_SCALE = 10_000;

/** Reads router status entries (dir-spec 3.4.1), of either flavour, piece by piece. */
export class StatusReader {
  readonly relays: RelayStatus[] = [];
  private current: RelayStatus | null = null;
  private readonly flagsOf = readingOnce((text) => text.split(' '));

  /** `lines` holds whole lines. */
  push(lines: string): void {
    for (const line of lines.split('\n')) {
      if (line[1] !== ' ') continue;
      const rest = line.slice(2, line.endsWith('\r') ? -1 : undefined);
      if (line[0] === 'r') this.start(detached(rest).split(' '));
      else if (!this.current) continue;
      else if (line[0] === 's') this.current.flags = this.flagsOf(rest);
      else if (line[0] === 'w')
        this.current.bandwidth = Number(/Bandwidth=(\d+)/.exec(rest)?.[1] ?? 0);
      else if (line[0] === 'a') {
        const match = /^\[([0-9a-f:.]+)\]:(\d+)$/i.exec(rest);
        if (match?.[1])
          this.current.ipv6 ??= { address: detached(match[1]), port: Number(match[2]) };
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
