import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { joinList, splitList } from '../../../main/cleaning/marked-list.ts';
import { urgencyOf } from '../../../main/cleaning/urgency.ts';
import { t } from '../../../shared/messages/index.ts';
import { madeUpFingerprint } from '../../support/made-up-directory.ts';
import { referenceFile } from '../../support/reference-data.ts';
import { claiming, planFor, relay } from './plan-input.ts';

const NETWORK = [
  relay('good', { verified: 'good.example', bandwidth: 600 }),
  relay('other', {
    verified: 'other.example',
    bandwidth: 200,
    country: 'de',
    address: '198.51.100.1',
  }),
  relay('mail'),
  relay('prose', { contact: 'hello' }),
  relay('silent', { contact: '' }),
  relay('liar', { contact: claiming('good.example') }),
  relay('unknown', { contact: null }),
  relay('unflagged', { contact: '', flags: [], exits: true }),
  relay('middle', { contact: '', flags: [] }),
  relay('guard', { contact: '', flags: ['Guard'] }),
  relay('goodGuard', { verified: 'good.example', flags: ['Guard'] }),
];
const named = (fingerprints) =>
  NETWORK.filter((each) => fingerprints.includes(each.fingerprint)).map((each) => each.nickname);
const verdictOf = (nickname, options) =>
  planFor(NETWORK, options).verdicts.find((each) => each.relay.nickname === nickname);
const entry = (nickname) => ({ kind: 'relay', fingerprint: madeUpFingerprint(nickname) });
const many = (count, name, traits) =>
  Array.from({ length: count }, (_, number) => relay(name + number, traits));

test.each([
  [[], []],
  [['Empty'], ['silent', 'unflagged']],
  [['NoEmail'], ['prose', 'silent', 'unflagged']],
  [['NotGood'], ['mail', 'prose', 'silent', 'liar', 'unknown', 'unflagged']],
])('the conditions %j exclude the exits %j', (conditions, excluded) => {
  const { additions } = planFor(NETWORK, { conditions });
  expect(named(additions.ExcludeExitNodes)).toEqual(excluded);
  expect(additions.ExcludeNodes).toEqual([]);
  expect(named(additions.ExitNodes)).toEqual(
    conditions.includes('NotGood') ? ['good', 'other'] : [],
  );
});

test('a relay with no descriptor is unknown, not empty', () => {
  expect(verdictOf('unknown', { level: 2 })).toMatchObject({
    exclusion: 'none',
    reasons: ['Unknown'],
  });
});

test('scope all spares protected relays, but not as exits', () => {
  const { additions } = planFor(NETWORK, {
    scope: 'all',
    spared: { guard: 'Guard', silent: 'IntroductionPoint', mail: 'Layer2Guard' },
    own: { EntryNodes: 'prose', HSLayer3Nodes: 'middle' },
  });
  expect(named(additions.ExcludeNodes)).toEqual(['liar', 'unknown', 'unflagged']);
  expect(named(additions.ExcludeExitNodes)).toEqual(['mail', 'prose', 'silent']);
});

test('no level, scope or operator block ever excludes a guard from its position', () => {
  const options = fc.record({ level: fc.nat(3), scope: fc.constantFrom('exits', 'all') });
  const lists = {
    blockInScope: [{ kind: 'domain', domain: 'good.example' }],
    trustedOperators: ['other.example'],
  };
  fc.assert(
    fc.property(options, fc.subarray(NETWORK), (chosen, guards) => {
      const spared = Object.fromEntries(guards.map(({ nickname }) => [nickname, 'Guard']));
      const { ExcludeNodes } = planFor(NETWORK, { ...chosen, spared, lists }).additions;
      expect(guards.filter(({ fingerprint }) => ExcludeNodes.includes(fingerprint))).toEqual([]);
    }),
  );
});

describe('the user’s lists', () => {
  test('the allow list keeps, the block list excludes, and wins a tie with a warning', () => {
    const lists = {
      allow: [entry('silent'), entry('mail')],
      blockAsExit: [entry('mail'), entry('gone')],
      block: [{ kind: 'country', code: 'de' }],
    };
    const { additions, warnings } = planFor(NETWORK, { lists });
    expect(named(additions.ExitNodes)).toEqual(['good', 'silent']);
    expect(named(additions.ExcludeNodes)).toEqual(['other']);
    expect(additions.ExcludeExitNodes).toContain(madeUpFingerprint('gone'));
    expect(warnings.join()).toContain('(mail): the block list wins');
  });

  test('a claim is enough to be blocked, but not to be allowed or trusted', () => {
    const domain = [{ kind: 'domain', domain: 'good.example' }];
    expect(verdictOf('liar', { level: 0, lists: { blockInScope: domain } }).reasons).toEqual([
      'Blocked',
    ]);
    expect(verdictOf('liar', { lists: { allow: domain } }).exclusion).toBe('exit');
    expect(
      named(
        planFor(NETWORK, { level: 0, lists: { trustedOperators: ['good.example'] } }).additions
          .ExitNodes,
      ),
    ).toEqual(['good']);
  });
});

test('the cost is weight in the position, not a count', () => {
  const relays = [
    relay('big', { verified: 'big.example', bandwidth: 600, flags: ['Exit', 'Guard'] }),
    relay('small', { verified: 'small.example' }),
    relay('bad', { verified: 'small.example', flags: ['Exit', 'BadExit'], bandwidth: 9000 }),
    relay('mail', { bandwidth: 400 }),
  ];
  expect(planFor(relays, { weights: { Wed: 0.5, Wee: 1 } }).cost).toMatchObject({
    exitShare: 0.5,
    exits: 3,
    exitsKept: 2,
    operators: [
      { operator: 'big.example', share: 0.75, exits: 1 },
      { operator: 'small.example', share: 0.25, exits: 1 },
    ],
    concentration: { operators: 1, share: 0.75 },
  });
});

describe('the floor', () => {
  const guard = relay('guard', { flags: ['Guard'] });
  const causeOf = (relays, options = {}) =>
    planFor(relays, { level: 1, ...options }).refusal?.cause ?? 'allowed';

  test.each([
    [/only 9%/, [relay('kept', { bandwidth: 9 }), relay('gone', { contact: '', bandwidth: 91 })]],
    [/allowed/, [relay('kept', { bandwidth: 10 }), relay('gone', { contact: '', bandwidth: 90 })]],
    [
      /only 40 exits.* 41/,
      [...many(40, 'kept', { bandwidth: 9000 }), ...many(600, 'gone', { contact: '' })],
    ],
    [/allowed/, [...many(41, 'kept', { bandwidth: 9000 }), ...many(600, 'gone', { contact: '' })]],
    [
      /only 2 exits.* 3/,
      [...many(2, 'kept', { bandwidth: 9000 }), ...many(23, 'gone', { contact: '' })],
    ],
    [/443/, [relay('kept', { https: false }), relay('gone', { contact: '' })]],
  ])('%s', (cause, exits) => {
    expect(causeOf([guard, ...exits])).toMatch(cause);
  });

  test('it counts the user’s own countries, addresses and ExitNodes', () => {
    for (const own of [
      { ExcludeNodes: '{se},{de}' },
      { ExcludeExitNodes: '192.0.2.0/24,198.51.100.1' },
      { ExitNodes: 'silent' },
    ]) {
      expect(causeOf(NETWORK, { own })).toContain('exit capacity');
    }
  });

  test('it wants a guard, and enough of them that tor keeps the ones it has', () => {
    const silentGuards = many(99, 'silent', { flags: ['Guard'], contact: '' });
    expect(causeOf([relay('exit'), ...silentGuards], { scope: 'all' })).toContain('no entry guard');
    expect(causeOf([relay('exit'), guard, ...silentGuards], { scope: 'all' })).toContain(
      'replaces your entry guards',
    );
    expect(causeOf([relay('exit')], { own: { UseBridges: '1' } })).toBe('allowed');

    const relays = [relay('exit'), ...many(40, 'kept', { flags: ['Guard'] }), ...silentGuards].map(
      (each, at) => ({ ...each, orPort: at % 2 ? 443 : 9001 }),
    );
    expect(causeOf(relays, { scope: 'all' })).toBe('allowed');
    for (const ReachableAddresses of ['*:80,*:443', 'reject *:9001, accept *:*'])
      expect(causeOf(relays, { scope: 'all', own: { ReachableAddresses } })).toContain('replaces');
  });
});

test('small changes can wait; a lost proof, a needed guard or a large change cannot', () => {
  const base = [
    ...many(200, 'exit', { verified: 'a.example' }),
    relay('guard', { flags: ['Guard'], contact: '' }),
    relay('tiny', { verified: 'b.example', bandwidth: 1 }),
  ];
  const inForce = planFor(base, { scope: 'all' }).additions;
  const urgency = (relays, options = {}) =>
    urgencyOf(inForce, planFor(relays, { scope: 'all', ...options }), {});
  expect(urgency(base)).toBe('unchanged');
  expect(urgency(base.slice(1))).toBe('unchanged');
  expect(urgency([...base, relay('new', { bandwidth: 1 })])).toBe('small');
  expect(urgency([...base, relay('new', { bandwidth: 1000 })])).toBe('urgent');
  expect(urgency([...base.slice(0, -1), relay('tiny', { bandwidth: 1 })])).toBe('urgent');
  expect(urgency(base, { spared: { guard: 'Guard' } })).toBe('urgent');
});

test('Winnow’s part of a list can always be told from the user’s', () => {
  const fingerprint = fc.nat(9).map(madeUpFingerprint);
  const own = fc.uniqueArray(
    fc.oneof(
      fc.constantFrom('{de}', 'nick', '10.0.0.0/8'),
      fc.nat(9).map((n) => `$${madeUpFingerprint(`own${n}`)}`),
    ),
  );
  fc.assert(
    fc.property(own, fc.uniqueArray(fingerprint), (entries, ours) => {
      const joined = joinList({ own: entries.join(), ours });
      expect(splitList(joined)).toEqual({ own: entries.join(), ours });
      expect(splitList(`${joined},later`).own).toBe([...entries, 'later'].join());
    }),
  );
  const twice = `$${madeUpFingerprint(1)},$${madeUpFingerprint(1)},$${madeUpFingerprint(2)}`;
  expect(splitList(twice)).toEqual({ own: twice, ours: [] });
});

test.each([
  ['silent', {}, 'Not used as an exit because it gives no contact details.'],
  ['middle', {}, /^Kept although it gives no contact details, because it is not an exit/],
  ['guard', { spared: { guard: 'Guard' } }, /because it is one of your entry guards/],
  [
    'silent',
    { scope: 'all', spared: { silent: 'IntroductionPoint' } },
    /^Not used as an exit .* saved onion sites/,
  ],
  ['good', {}, 'Kept: good.example vouches for it.'],
])('the sentence for %s (%#)', (nickname, options, sentence) => {
  expect(t.plan.why({ ...verdictOf(nickname, options), proof: 'none' })).toMatch(sentence);
});

const realShape = referenceFile('network-2026-02.jsonl');
test.skipIf(!realShape)('on the real network’s shape, the cost is the published one', () => {
  const relays = readFileSync(realShape, 'utf8')
    .trim()
    .split('\n')
    .map((line) => {
      const { fingerprint, contact, flags, exit, proof } = JSON.parse(line);
      const verified =
        proof === 'verified' ? /url:(?:https?:\/\/)?([^\s/]+)/.exec(contact)[1] : undefined;
      return relay(fingerprint, { contact, flags, verified, bandwidth: exit * 1e4 });
    });
  const [light, careful, strict] = [1, 2, 3].map((level) => planFor(relays, { level }).cost);
  expect([light, careful, strict].map(({ exitShare }) => (exitShare * 100).toFixed(1))).toEqual([
    '99.0',
    '98.4',
    '65.8',
  ]);
  expect([
    strict.exitsKept,
    strict.operators.length,
    (strict.operators[0].share * 100).toFixed(1),
  ]).toEqual([1314, 37, '21.7']);
  expect(planFor(relays, { scope: 'all' }).refusal).toBeNull();
});
