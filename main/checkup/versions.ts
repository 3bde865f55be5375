import type { VersionStatus } from '../../shared/checkup.ts';

interface Version {
  /** Major, minor, micro, stage (pre, rc, release) and patch level. The first three are the series. */
  numbers: number[];
  tag: string;
}

const VERSION = /^(?:Tor )?(\d+)\.(\d+)(?:\.(\d+)(?:(pre|rc|\.)(\d+))?)?(?:[-.](\S*))?(?:\s|$)/i;
const STAGES = ['pre', 'rc', '.'];

function parseVersion(text: string): Version | null {
  const match = VERSION.exec(text.trim());
  if (!match) return null;
  const [, major, minor, micro = 0, stage = '.', patch = 0, tag = ''] = match;
  return { numbers: [major, minor, micro, STAGES.indexOf(stage), patch].map(Number), tag };
}

function compareNumbers(a: Version, b: Version, count: number): number {
  const at = a.numbers.findIndex((number, index) => index < count && number !== b.numbers[index]);
  return (a.numbers[at] ?? 0) - (b.numbers[at] ?? 0);
}

function compare(a: Version, b: Version): number {
  return compareNumbers(a, b, 5) || Number(a.tag > b.tag) - Number(a.tag < b.tag);
}

/** Tor's own rule (`tor_version_is_obsolete`): the newest of a recommended series is not outdated. */
export function versionStatus(version: string, recommended: readonly string[]): VersionStatus {
  const mine = parseVersion(version);
  const others = recommended.flatMap((text) => parseVersion(text) ?? []);
  if (!mine || others.length === 0) return 'unknown';
  if (others.some((other) => compare(mine, other) === 0)) return 'recommended';

  const series = others.filter((other) => compareNumbers(mine, other, 3) === 0);
  const rivals = series.length > 0 ? series : others;
  return rivals.some((other) => compare(mine, other) < 0) ? 'outdated' : 'newer';
}

export function isOutdated(version: string, recommended: readonly string[]): boolean {
  return versionStatus(version, recommended) === 'outdated';
}
