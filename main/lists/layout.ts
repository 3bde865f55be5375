import type { ListName } from '../../shared/lists.ts';
import type { Listed } from './entry.ts';

export const FORMAT_VERSION = 1;

/** A key holds one list, or further keys. */
export interface Layout {
  [key: string]: ListName | Layout;
}

export const LAYOUT: Layout = {
  GoodNodes: {
    // Winnow never sets tor's EntryNodes: these relays are only kept out of ExcludeNodes.
    EntryNodes: 'spare',
    GuardNodes: 'spare',
    Relays: { IntroductionPoints: 'spare', ExitNodes: 'allow' },
    Services: 'spare',
    Onions: 'spare',
  },
  BadNodes: {
    ExcludeNodes: 'block',
    ExcludeExitNodes: 'blockAsExit',
    ExcludeDomains: 'blockInScope',
  },
  TrustedOperators: 'trusted',
};

export const GOOD_LISTS: ListName[] = ['allow', 'spare'];
export const BAD_LISTS: ListName[] = ['block', 'blockAsExit', 'blockInScope'];

export const hasSections = (list: ListName) => list === 'block' || list === 'blockAsExit';

export function sameKey(a: string, b: string): boolean {
  const fold = (key: string) => key.replace(/[\s_-]/g, '').toLowerCase();
  return fold(a) === fold(b);
}

/** The keys under which a new entry is written. */
export function pathOf({ list, entry, section = 'BadExit' }: Listed): string[] {
  switch (list) {
    case 'allow':
      return ['GoodNodes', 'Relays', 'ExitNodes'];
    case 'spare':
      return ['GoodNodes', entry.kind === 'onion' ? 'Onions' : 'Services'];
    case 'block':
      return ['BadNodes', 'ExcludeNodes', section];
    case 'blockAsExit':
      return ['BadNodes', 'ExcludeExitNodes', section];
    case 'blockInScope':
      return ['BadNodes', 'ExcludeDomains'];
    case 'trusted':
      return ['TrustedOperators'];
  }
}
