import { BlockList, isIP } from 'node:net';
import type { Finding } from '../../../shared/checkup.ts';
import { splitNodeList } from '../../tor/node-set.ts';
import { finding } from '../finding.ts';
import type { Setting, Settings } from './settings.ts';

const PROXY_PORTS = ['SocksPort', 'HTTPTunnelPort', 'DNSPort', 'TransPort', 'NATDPort'];
const PASSWORDS = ['HashedControlPassword', '__HashedControlSessionPassword'];

/** `__SocksPort` is a SocksPort that tor never saves. Tor Browser uses those. */
const withUnsaved = (option: string) => [option, `__${option}`];

export const PORT_OPTIONS = [
  ...[...PROXY_PORTS, 'ControlPort'].flatMap(withUnsaved),
  ...PASSWORDS,
  'ControlSocket',
  'CookieAuthentication',
  'SocksPolicy',
];

function rangesOf(list: string): (address: string) => boolean {
  const familyOf = (address: string) => (isIP(address) === 6 ? 'ipv6' : 'ipv4');
  const ranges = new BlockList();
  for (const [base = '', prefix] of list.split(' ').map((range) => range.split('/'))) {
    ranges.addSubnet(base, Number(prefix), familyOf(base));
  }
  return (address) => ranges.check(address, familyOf(address));
}
const isLoopback = rangesOf('127.0.0.0/8 ::1/128');
const isPrivate = rangesOf(
  '10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 169.254.0.0/16 100.64.0.0/10 fc00::/7 fe80::/10',
);

interface Listener {
  setting: Setting;
  reach: 'invalid' | 'off' | 'socket' | 'local' | 'private' | 'public';
  where: string;
}

/** A host name is never looked up, so any but localhost counts as public. */
function reachOf(host: string): Listener['reach'] {
  if (!isIP(host)) return host.toLowerCase() === 'localhost' ? 'local' : 'public';
  return isLoopback(host) ? 'local' : isPrivate(host) ? 'private' : 'public';
}

function listenerOf(setting: Setting): Listener {
  const value = setting.value.trimStart();
  const where = /^(?:unix:)?"[^"]*"|^\S*/.exec(value)?.[0] ?? '';
  const is = (reach: Listener['reach']) => ({ setting, reach, where });
  if (where === '0') return is('off');
  if (where.startsWith('unix:') || setting.option === 'ControlSocket') return is('socket');
  const [, ipv6, name, port] = /^(?:(?:\[(.+)\]|([\w.-]+)):)?(\d+|auto)$/i.exec(where) ?? [];
  const usable = port !== undefined && !(Number(port) < 1 || Number(port) > 65_535);
  return is(usable ? reachOf(ipv6 ?? name ?? 'localhost') : 'invalid');
}

function* mistakesIn(listeners: readonly Listener[]): Generator<Finding> {
  const anyOn = listeners.some(({ reach }) => reach !== 'off');
  for (const { setting, reach } of listeners) {
    if (reach === 'invalid') yield finding('error', setting, 'bad-value', setting.option, 'port');
    if (reach === 'off' && anyOn)
      yield finding('error', setting, 'port-on-and-off', setting.option);
  }
}

/** Tor lets in any address that no rule matches, so the first catch-all must be a `reject`. */
function turnsStrangersAway(settings: Settings, ipv6: boolean): boolean {
  const everyone = ipv6 ? /^(?:\*6?|\[::\]\/0)$/ : /^(?:\*4?|0\.0\.0\.0\/0)$/;
  const rules = settings.all('SocksPolicy').flatMap(({ value }) => splitNodeList(value));
  const catchAll = rules
    .map((rule) => rule.toLowerCase().split(/\s+/))
    .find(([, who = '']) => everyone.test(who.replace(/:\*$/, '')));
  return catchAll?.[0]?.startsWith('reject') ?? false;
}

function* proxyFindings(settings: Settings, option: string): Generator<Finding> {
  const listeners = settings.all(...withUnsaved(option)).map(listenerOf);
  yield* mistakesIn(listeners);
  const [limited4, limited6] = [false, true].map((ipv6) => turnsStrangersAway(settings, ipv6));
  for (const { setting, reach, where } of listeners) {
    if (reach !== 'private' && reach !== 'public') continue;
    yield reach === 'private' || (where.startsWith('[') ? limited6 : limited4)
      ? finding('note', setting, 'proxy-shared', option, where)
      : finding('error', setting, 'proxy-exposed', option, where);
  }
}

const PASSWORD_HASH = /^(?:16:[0-9a-f]{58}|[\w+/]{39}=?)$/i;

function* controlFindings(settings: Settings): Generator<Finding> {
  const passwords = settings.all(...PASSWORDS);
  for (const password of passwords.filter(({ value }) => !PASSWORD_HASH.test(value))) {
    yield finding('error', password, 'bad-value', password.option, 'hash');
  }
  const authenticated = passwords.length > 0 || !!settings.where('CookieAuthentication', '1');
  const ports = settings.all(...withUnsaved('ControlPort')).map(listenerOf);
  yield* mistakesIn(ports);

  for (const listener of [...ports, ...settings.all('ControlSocket').map(listenerOf)]) {
    const { setting, reach, where } = listener;
    // A socket is guarded by its file's permissions, unless those are waived.
    const open =
      reach === 'local' || (reach === 'socket' && /\sworldwritable/i.test(setting.value));
    if (reach === 'private' || reach === 'public') {
      yield finding('error', setting, 'control-exposed', where, authenticated);
    } else if (open && !authenticated) {
      yield finding('error', setting, 'control-no-authentication', where);
    }
  }
}

export function portFindings(settings: Settings): Finding[] {
  const proxies = PROXY_PORTS.flatMap((option) => [...proxyFindings(settings, option)]);
  return [...controlFindings(settings), ...proxies];
}
