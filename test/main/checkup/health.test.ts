import { expect, test } from 'vitest';
import { judgeHealth } from '../../../main/checkup/health.ts';
import { isOutdated, versionStatus } from '../../../main/checkup/versions.ts';

const RECOMMENDED = ['0.4.8.9', '0.4.8.12', '0.4.9.2-alpha', '0.4.9.4-rc'];

test.each([
  ['0.4.8.12', 'recommended'],
  ['0.4.9.2-alpha (git-1234abcd)', 'recommended'],
  ['0.4.8.13', 'newer'],
  ['0.4.9.4-rc-dev', 'newer'],
  ['0.5.0.0-alpha-dev', 'newer'],
  ['0.4.8.10', 'outdated'],
  ['0.4.9.3-alpha', 'outdated'],
  ['0.4.7.16', 'outdated'],
  ['Arti', 'unknown'],
])('%s is %s', (version, status) => {
  expect(versionStatus(version, RECOMMENDED)).toBe(status);
  expect(isOutdated(version, RECOMMENDED)).toBe(status === 'outdated');
});

const WELL = {
  version: '0.4.8.12',
  recommended: RECOMMENDED.join(),
  bootstrapPhase: 'NOTICE BOOTSTRAP PROGRESS=100 TAG=done SUMMARY="Done"',
  networkDisabled: false,
  liveness: 'up',
  now: '2026-03-01T13:30:00',
  validAfter: '2026-03-01 12:00:00',
  validUntil: '2026-03-01 15:00:00',
};
const stuck = (reason) =>
  `WARN BOOTSTRAP PROGRESS=14 TAG=handshake SUMMARY="Handshaking" WARNING="It failed" REASON=${reason} HOSTADDR="192.0.2.7:443"`;

test.each([
  [{}, { connected: true, clock: 'right', versionStatus: 'recommended' }, []],
  [{ now: '2026-03-01T11:59:30' }, { clock: 'right' }, []],
  [{ now: '2026-03-01T09:00:00' }, { clock: 'wrong', clockSkewSeconds: -10_800 }, ['clock-behind']],
  [{ now: '2026-03-02T00:00:00' }, { clock: 'doubtful' }, ['directory-expired']],
  [
    { validAfter: null, validUntil: null, recommended: '?' },
    { clock: 'unknown', versionStatus: 'unknown' },
    [],
  ],
  [{ bootstrapPhase: stuck('CLOCK_SKEW') }, { clock: 'wrong' }, ['not-connected', 'clock-skew']],
  [{ bootstrapPhase: stuck('TIMEOUT') }, { connected: false, bootstrap: 14 }, ['not-connected']],
  [{ liveness: 'down' }, { connected: false }, ['network-down']],
  [{ version: '0.4.7.1' }, { versionStatus: 'outdated' }, ['version-outdated']],
])('%j', (change, expected, codes) => {
  const health = judgeHealth({ ...WELL, ...change });
  expect(health).toMatchObject(expected);
  expect(health.findings.map(({ code }) => code)).toEqual(codes);
  expect(JSON.stringify(health)).not.toContain('192.0.2.7');
});
