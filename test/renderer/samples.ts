import { conditionsOf } from '../../shared/levels.ts';
import { DEFAULT_SETTINGS } from '../../shared/settings.ts';

export const policy = (level, more = {}) => ({
  conditions: conditionsOf(level),
  scope: 'exits',
  strictNodes: null,
  ...more,
});

export const inForce = (level) => ({ policy: policy(level), since: 0, by: 'app' });

export const state = ({ settings = {}, ...more } = {}) => ({
  headline: 'off',
  connection: { state: 'connected', address: '127.0.0.1:9151', version: '0.4.9.11' },
  practice: false,
  settings: { ...DEFAULT_SETTINGS, welcomed: true, ...settings },
  wanted: null,
  inForce: null,
  progress: null,
  previews: {},
  attention: [],
  notes: [],
  relaysRevision: 0,
  ...more,
});

export const relay = (nickname, more = {}) => ({
  fingerprint: Buffer.from(nickname).toString('hex').toUpperCase().padEnd(40, '0'),
  nickname,
  address: '192.0.2.1',
  country: 'de',
  operator: null,
  claimedDomain: null,
  proof: 'none',
  exclusion: 'none',
  exit: true,
  ownGuard: false,
  exitShare: 0.1,
  bandwidth: 100,
  outdated: false,
  reasons: ['Passes'],
  ...more,
});

export function hop(role, nickname, more = {}) {
  const label = relay(nickname, more);
  return {
    role,
    nickname,
    fingerprint: label.fingerprint,
    relay: role === 'bridge' ? null : label,
  };
}

export const circuit = (id, more = {}) => ({
  id: String(id),
  status: 'BUILT',
  purpose: 'GENERAL',
  kind: 'exit',
  site: 'news.example',
  confluxId: null,
  hops: [hop('guard', 'first'), hop('middle', `second${id}`), hop('exit', 'third')],
  streams: [],
  onExcludedExit: false,
  ...more,
});
