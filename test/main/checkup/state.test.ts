import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseState } from '../../../main/checkup/state/state-file.ts';

const NOW = Date.parse('2026-03-01T00:00:00Z');
const parse = (...lines) => parseState(['# Tor state file', ...lines].join('\n'), 'state', NOW);
const [A, B, C] = ['A', 'B', 'C'].map((digit) => digit.repeat(40));

test('reads today’s guards', () => {
  const { guards, findings } = parse(
    `Guard in=default rsa_id=${A} nickname=elm sampled_on=2026-01-30T00:00:00 listed=1 confirmed_on=2026-02-01T10:00:00 pb_circ_attempts=200.5 pb_circ_successes=190.000000 new_key=1`,
    `Guard rsa_id=${B.toLowerCase()} in=restricted sampled_on=2026-02-28T12:00:00 listed=1`,
    `Guard in=default rsa_id=${C} nickname=gone unlisted_since=2026-02-20T00:00:00 listed=0`,
  );
  expect(findings).toEqual([]);
  expect(guards).toMatchObject([
    {
      fingerprint: A,
      nickname: 'elm',
      ageDays: 30,
      status: 'used',
      firstUsedOn: '2026-02-01T10:00:00Z',
    },
    { fingerprint: B, nickname: null, ageDays: 0, status: 'spare', set: 'restricted' },
    { fingerprint: C, ageDays: null, status: 'unlisted' },
  ]);
});

test('reads the old form, in which a guard takes several lines', () => {
  const { guards, findings } = parse(
    `EntryGuard elm ${A} DirCache`,
    `EntryGuardAddedBy ${A} 0.2.9.10 2026-02-19 00:00:00`,
    'EntryGuardPathBias 40.0 38.0 38.0 0.0 0.0 2.0',
    `EntryGuard fir $${B} NoDirCache`,
    'EntryGuardDownSince 2026-02-20 00:00:00 2026-02-21 00:00:00',
    'EntryGuard broken',
    'EntryGuardUnlistedSince 2026-02-20 00:00:00',
  );
  expect(guards).toMatchObject([
    { fingerprint: A, nickname: 'elm', ageDays: 10, circuits: { attempts: 40, successes: 38 } },
    { fingerprint: B, nickname: 'fir', status: 'down' },
  ]);
  expect(findings).toMatchObject([
    { code: 'state-unreadable-line', line: 7 },
    { code: 'state-old-guards' },
  ]);
});

test('sums up bandwidth, accounting and build times', () => {
  expect(
    parse(
      'TorVersion Tor 0.4.9.11 (git-1234)',
      'BWHistoryReadValues 1024,2048\nBWHistoryReadInterval 86400\nBWHistoryReadEnds 2026-03-01 04:00:00',
      'BWHistoryWriteValues',
      'AccountingBytesReadInInterval 5000\nAccountingIntervalStart 2026-02-01 00:00:00',
      'CircuitBuildTimeBin 925 3\nCircuitBuildTimeBin 225 4\nCircuitBuildTimeBin 425 3',
      'CircuitBuildAbandonedCount 2',
    ),
  ).toMatchObject({
    torVersion: '0.4.9.11 (git-1234)',
    bandwidth: [{ kind: 'Read', bytes: [1024, 2048], totalBytes: 3072, intervalSeconds: 86_400 }],
    accounting: { bytesRead: 5000, bytesWritten: 0, intervalStart: '2026-02-01T00:00:00Z' },
    buildTimes: { completed: 10, abandoned: 2, medianMs: 425, fourInFiveMs: 925 },
    findings: [],
  });
});

test.each([
  ['LastWritten 2026-03-02 00:00:00', 'state-from-future'],
  ['LastWritten 2026-13-40 00:00:00', 'state-unreadable-line'],
  ['BWHistoryReadValues 1,x', 'state-unreadable-line'],
  ['Guard in=default rsa_id=AAAA', 'state-unreadable-line'],
  [`Guard in=default rsa_id=${A} pb_circ_attempts=200 pb_circ_successes=20`, 'state-guard-failing'],
])('%s: %s', (line, code) => expect(parse(line).findings).toMatchObject([{ code, line: 2 }]));

test('leaves out the addresses of bridges', () => {
  const state = parse(
    `Guard in=bridges rsa_id=${A} bridge_addr=192.0.2.7:443`,
    'TransportProxy obfs4 192.0.2.7:80',
  );
  expect(state.guards).toMatchObject([{ bridge: true }]);
  expect(JSON.stringify(state)).not.toContain('192.0.2.7');
});

test('refuses a file of another kind', () => {
  expect(() => parseState('SocksPort 9050', 'torrc', NOW)).toThrow(/not one of Tor’s state files/);
});

test('no damage makes a figure that is not a number', () => {
  const keys = [
    '\nCircuitBuildTimeBin ',
    '\nBWHistoryReadValues ',
    `\nGuard in=a rsa_id=${A} sampled_on=`,
  ];
  const unit = fc.constantFrom(...keys, '2026-02-31T25:00:00', ...'019,.- "');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 12 }), (text) => {
      const state = parse(text);
      expect(JSON.parse(JSON.stringify(state))).toEqual(state);
    }),
  );
});
