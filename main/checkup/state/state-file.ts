import type { BuildTimes, Finding, Guard, Place, TorState } from '../../../shared/checkup.ts';
import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';
import { parseConfigLines } from '../config-lines.ts';
import { finding, inOrder } from '../finding.ts';
import { amendOldGuard, parseGuard, parseOldGuard } from './guards.ts';
import { accountingOf, bandwidthOf, buildTimesOf, parseBin } from './statistics.ts';
import { isoTime, parseAmount, parseTime } from './values.ts';

/** The lines that may be shown. `TransportProxy`, a bridge's own address, is not among them. */
const FIELD =
  /^(?:torversion|last(?:written|rotatedonionkey)|dormant|minutessinceuseractivity|totalbuildtimes|circuitbuildabandonedcount|bwhistory\w+|accounting(?:bytes|seconds|expected|interval|softlimit)\w+)$/;

export function isStateFile(text: string): boolean {
  return /^(?:# Tor state file|[ \t]*(?:TorVersion|LastWritten|(?:Entry)?Guard|CircuitBuildTimeBin|BWHistory\w+|AccountingBytes\w+)[ \t])/im.test(
    text,
  );
}

// Tor's own defaults for its path-bias warning: PathBiasCircThreshold and PathBiasWarnRate.
const ENOUGH_CIRCUITS = 150;
const WORRYING_RATE = 0.5;
const CLOCK_SLACK_SECONDS = 600;

function* guardFindings({ circuits }: Guard, place: Place): Generator<Finding> {
  if (!circuits || circuits.attempts <= ENOUGH_CIRCUITS) return;
  const rate = circuits.successes / circuits.attempts;
  if (rate < WORRYING_RATE) yield finding('warning', place, 'state-guard-failing', rate);
}

function isWellFormed(key: string, value: string): boolean {
  if (value === '') return true;
  if (/(?:written|key|ends|start|hitat)$/.test(key)) return parseTime(value) !== null;
  return (
    key === 'torversion' || value.split(',').every((each) => parseAmount(each.trim()) !== null)
  );
}

export function parseState(text: string, file: string, now: number): TorState {
  if (!isStateFile(text)) throw new Failure(t.checkup.notState(file));
  const guards = new Map<Guard, Place>();
  const bins: BuildTimes['bins'] = [];
  const fields = new Map<string, [key: string, value: string, place: Place]>();
  const findings: Finding[] = [];
  let oldGuard: Guard | null = null;

  for (const { line, key, value } of parseConfigLines(text, file)) {
    const name = key.toLowerCase();
    const place = { file, line, option: key };
    const unreadable = () => findings.push(finding('warning', place, 'state-unreadable-line'));
    if (name === 'guard' || name === 'entryguard') {
      const guard = name === 'guard' ? parseGuard(value ?? '', now) : parseOldGuard(value ?? '');
      if (guard) guards.set(guard, place);
      else unreadable();
      oldGuard = name === 'entryguard' ? guard : null;
    } else if (name.startsWith('entryguard')) {
      if (oldGuard) amendOldGuard(oldGuard, name, value ?? '', now);
    } else if (name === 'circuitbuildtimebin') {
      const bin = parseBin(value ?? '');
      if (bin) bins.push(bin);
      else unreadable();
    } else if (FIELD.test(name)) {
      if (value !== null && isWellFormed(name, value)) fields.set(name, [key, value, place]);
      else unreadable();
    }
  }

  for (const [guard, place] of guards) findings.push(...guardFindings(guard, place));
  const old = [...guards.values()].find(({ option }) => option?.toLowerCase() === 'entryguard');
  if (old) findings.push(finding('note', old, 'state-old-guards'));
  const [, written, writtenAt] = fields.get('lastwritten') ?? [];
  const ahead = ((parseTime(written) ?? now) - now) / 1000;
  if (writtenAt && ahead > CLOCK_SLACK_SECONDS) {
    findings.push(finding('warning', writtenAt, 'state-from-future', ahead));
  }

  const valueOf = (key: string) => fields.get(key.toLowerCase())?.[1];
  return {
    torVersion: valueOf('TorVersion')?.replace(/^Tor /, '') ?? null,
    lastWritten: isoTime(written),
    guards: [...guards.keys()],
    bandwidth: bandwidthOf(valueOf),
    accounting: accountingOf(valueOf),
    buildTimes: buildTimesOf(bins, valueOf),
    fields: Object.fromEntries([...fields.values()].map(([key, value]) => [key, value])),
    findings: inOrder(findings),
  };
}
