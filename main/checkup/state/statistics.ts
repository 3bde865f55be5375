import type { Accounting, BandwidthHistory, BuildTimes } from '../../../shared/checkup.ts';
import { isoTime, parseAmount } from './values.ts';

/** Gives a line's value by its key, in any case. */
export type Lookup = (key: string) => string | undefined;

const HISTORIES = ['Read', 'Write', 'DirRead', 'DirWrite', 'IPv6Read', 'IPv6Write'];
const DEFAULT_INTERVAL = 900;

const sum = (numbers: readonly number[]) => numbers.reduce((total, each) => total + each, 0);

/** Only relays keep one. */
export function bandwidthOf(valueOf: Lookup): BandwidthHistory[] {
  return HISTORIES.flatMap((kind) => {
    const values = valueOf(`BWHistory${kind}Values`);
    if (!values) return [];
    const bytes = values.split(',').map((each) => parseAmount(each.trim()) ?? 0);
    return {
      kind,
      ends: isoTime(valueOf(`BWHistory${kind}Ends`)),
      intervalSeconds: parseAmount(valueOf(`BWHistory${kind}Interval`)) ?? DEFAULT_INTERVAL,
      bytes,
      totalBytes: sum(bytes),
    };
  });
}

export function accountingOf(valueOf: Lookup): Accounting | null {
  const amount = (name: string) => parseAmount(valueOf(`Accounting${name}`)) ?? 0;
  const accounting = {
    intervalStart: isoTime(valueOf('AccountingIntervalStart')),
    bytesRead: amount('BytesReadInInterval'),
    bytesWritten: amount('BytesWrittenInInterval'),
    secondsActive: amount('SecondsActive'),
    softLimitHitAt: isoTime(valueOf('AccountingSoftLimitHitAt')),
  };
  return Object.values(accounting).some(Boolean) ? accounting : null;
}

/** `CircuitBuildTimeBin MILLISECONDS COUNT`. */
export function parseBin(value: string): BuildTimes['bins'][number] | null {
  const [ms = null, count = null] = value.split(/\s+/, 2).map(parseAmount);
  return ms === null || count === null ? null : { ms, count };
}

export function buildTimesOf(unsorted: BuildTimes['bins'], valueOf: Lookup): BuildTimes | null {
  const bins = unsorted.toSorted((a, b) => a.ms - b.ms);
  const completed = sum(bins.map(({ count }) => count));
  if (completed === 0) return null;
  const quantile = (share: number) => {
    let seen = 0;
    return bins.find(({ count }) => (seen += count) >= completed * share)?.ms ?? 0;
  };
  const abandoned = parseAmount(valueOf('CircuitBuildAbandonedCount')) ?? 0;
  return { completed, abandoned, medianMs: quantile(0.5), fourInFiveMs: quantile(0.8), bins };
}
