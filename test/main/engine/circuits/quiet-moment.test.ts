import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { NO_LISTS } from '../../../../main/cleaning/user-lists.ts';
import { applyPlan } from '../../../../main/engine/changes/apply.ts';
import { restore } from '../../../../main/engine/changes/restore.ts';
import { quietMoment } from '../../../../main/engine/circuits/quiet-moment.ts';
import { openSession } from '../../../../main/engine/session.ts';
import { survey } from '../../../../main/engine/survey/survey.ts';
import { ControlRefusal } from '../../../../main/tor/control.ts';
import { startFakeTor } from '../../../support/fake-tor.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const GUARD = `$${'A'.repeat(40)}~guard`;
const BUILT = `1 BUILT ${GUARD} BUILD_FLAGS=ONEHOP_TUNNEL PURPOSE=GENERAL`;
const WAITING = '2 EXTENDED BUILD_FLAGS=NEED_CAPACITY PURPOSE=CONFLUX_UNLINKED';
const ANSWERED = `2 EXTENDED ${GUARD} BUILD_FLAGS=NEED_CAPACITY PURPOSE=CONFLUX_UNLINKED`;

test('waits for the first hop of each circuit, and not for the later ones', async () => {
  const answers = [`${BUILT}\n${WAITING}`, WAITING, `${BUILT}\n${ANSWERED}`, BUILT];
  expect(await quietMoment({ getInfo: async () => answers.shift() }, Infinity)).toBe(true);
  expect(answers).toEqual([BUILT]);
});

test('goes on when there are no circuits, tor will not say, or the guard never answers', async () => {
  const refusal = new ControlRefusal('GETINFO', { status: 552, lines: [] });
  expect(await quietMoment({ getInfo: async () => '' }, Infinity)).toBe(false);
  expect(await quietMoment({ getInfo: () => Promise.reject(refusal) }, Infinity)).toBe(false);
  expect(await quietMoment({ getInfo: async () => WAITING }, performance.now() + 1000)).toBe(true);
});

/** A tor on which `meanwhile` happens while Winnow waits for a first hop to answer. */
async function busyTor() {
  const tor = await startFakeTor(join(scratchFolder(), 'control'));
  const session = await openSession({ control: tor.path, dataDir: scratchFolder(), warn() {} });
  onTestFinished(() => tor.stop());
  const request = { survey: await survey(session), proofs: new Map(), lists: NO_LISTS };
  const policy = { conditions: ['Empty'], scope: 'all', strictNodes: null };
  const apply = () => applyPlan(session, { ...request, policy, introductionPoints: [] }, 'command');
  function duringTheWait(meanwhile) {
    let looks = 0;
    tor.info['circuit-status'] = WAITING;
    tor.intercept = (line) => {
      if (line !== 'GETINFO circuit-status' || ++looks !== 3) return;
      meanwhile();
      tor.info['circuit-status'] = '';
    };
  }
  return { tor, session, apply, duringTheWait };
}

test('what the user sets during the wait outlives an apply, and a restore', async () => {
  const { tor, session, apply, duringTheWait } = await busyTor();
  duringTheWait(() => (tor.conf.ExcludeNodes = 'first'));
  await apply();
  expect(tor.conf.ExcludeNodes).toMatch(/^first,\$/);
  duringTheWait(() => (tor.conf.ExcludeNodes = `second,${tor.conf.ExcludeNodes}`));
  await restore(session);
  expect(tor.conf.ExcludeNodes).toBe('second,first');
});

test('a plan that is made again waits for a quiet moment again', async () => {
  const { tor, apply } = await busyTor();
  // Planning reads the circuits once, and each wait until they are quiet.
  const answers = ['', WAITING, '', '', WAITING, ''];
  let unread;
  tor.intercept = (line) => {
    if (line.startsWith('SETCONF')) unread = answers.length;
    if (line !== 'GETINFO circuit-status') return;
    tor.info['circuit-status'] = answers.shift() ?? '';
    if (answers.length === 4) tor.conf.ExcludeNodes = 'first';
  };
  await apply();
  expect([unread, tor.conf.ExcludeNodes]).toEqual([0, expect.stringMatching(/^first,/)]);
});

test('a guard that tor takes up during the wait is spared', async () => {
  const { tor, session, apply, duringTheWait } = await busyTor();
  const [failing] = (await apply()).plan.additions.ExcludeNodes;
  await restore(session);
  duringTheWait(() => (tor.info['entry-guards'] = `$${failing}~guard up`));
  expect((await apply()).sent).toBe(true);
  expect(tor.conf.ExcludeNodes ?? '').not.toContain(failing);
});
