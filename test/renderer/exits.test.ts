import fc from 'fast-check';
import { expect, it } from 'vitest';
import { COLUMNS, FIRST_VIEW, selectRelays, toLines } from '../../renderer/exits/table-model.ts';
import { relay } from './samples.ts';

const verified = (domain) => ({ operator: domain, claimedDomain: domain, proof: 'verified' });
const RELAYS = [
  relay('anonymous', { country: null, exclusion: 'exit' }),
  relay('impostor', { claimedDomain: 'a.example', proof: 'failed', country: 'ax' }),
  relay('honest', { ...verified('a.example'), exitShare: 0.5, outdated: true }),
  relay('zealous', { ...verified('z.example'), country: 'be' }),
  relay('middle', { exit: false, exitShare: 0, bandwidth: 900 }),
];
const names = (view) =>
  selectRelays(RELAYS, { ...FIRST_VIEW, ...view }).map(({ nickname }) => nickname);

it('shows exits by their share, and all relays by their capacity', () => {
  expect(names({})).toEqual(['honest', 'anonymous', 'impostor', 'zealous']);
  expect(names({ which: 'all' })[0]).toBe('middle');
});

it('sorts an impostor apart from the operator that it names', () => {
  expect(names({ sort: 'operator', descending: false })).toEqual([
    'honest',
    'zealous',
    'impostor',
    'anonymous',
  ]);
});

it('sorts Åland among the As', () => {
  expect(names({ sort: 'country', descending: false }).slice(0, 2)).toEqual([
    'impostor',
    'zealous',
  ]);
});

it('needs every word of a search, and takes a fingerprint as people paste it', () => {
  expect(names({ search: ' GERMANY  a.example ' })).toEqual(['honest']);
  expect(
    names({ search: `$${RELAYS[3].fingerprint.replace(/.{4}/g, '$& ').toLowerCase()}` }),
  ).toEqual(['zealous']);
  expect(names({ search: '00' })).toEqual([]);
  expect(names({ filter: 'outdated' })).toEqual(['honest']);
});

it('puts each relay in exactly one group, whatever the order', () => {
  const views = fc.record({
    group: fc.constantFrom('operator', 'country'),
    sort: fc.constantFrom(...COLUMNS),
    descending: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.shuffledSubarray(RELAYS), views, (relays, chosen) => {
      const view = { ...FIRST_VIEW, ...chosen };
      const groups = toLines(relays, view, new Set());
      const lines = toLines(relays, view, new Set(groups.map(({ key }) => key)));
      expect(new Set(lines.map(({ key }) => key)).size).toBe(groups.length + relays.length);
      for (const { group } of groups) {
        expect(group.relays).toEqual(relays.filter((each) => each[view.group] === group.id));
      }
    }),
  );
});
