import assert from 'node:assert/strict';
import { t } from '../../../shared/messages/index.ts';
import { isSettled, until, withWinnow } from '../electron/app.ts';
import { interleave } from '../measure.ts';
import { report, show, under } from '../report.ts';

const { nav } = t.window.shell;
const EVENTS = { count: 800, perSecond: 200 };

/** A first run, from the welcome onwards. Each step starts where the last one ended. */
const STEPS = {
  async 'the survey'(app, stage) {
    await app.call('updateSettings', { welcomed: true });
    await app.untilState(
      'the survey',
      ({ previews }) => previews[1]?.cost.relays === stage.relays.length,
    );
  },
  async 'proofs, with Exits open'(app, stage) {
    await app.page('click', nav.exits);
    await app.untilState('the proofs', ({ previews, progress }) => previews[3] && !progress);
    assert.equal((await stage.seen()).requests, stage.domains.length);
  },
  async 'applying Strict'(app, stage) {
    await app.page('click', nav.home);
    await app.call('apply', 3);
    await app.untilState('Strict', isSettled);
    const { ExitNodes } = (await stage.seen()).conf;
    const proven = stage.relays.filter(({ exit, domain }) => exit && domain);
    assert.ok(proven.every(({ fingerprint }) => ExitNodes.includes(fingerprint)));
  },
  async 'opening and scrolling Exits'(app, stage) {
    await app.page('click', nav.exits);
    await app.untilShown('[role=grid]');
    await app.page('click', t.window.exits.whichOptions.all);
    await app.untilShown(`[aria-rowcount="${stage.relays.length + 1}"]`);
    assert.equal(await app.page('scrollTable', 40), stage.relays.length + 1);
  },
  async [`${EVENTS.perSecond} events a second`](app, stage) {
    await app.page('click', nav.circuits);
    const last = await stage.browse(EVENTS);
    await until('the last circuit', async () =>
      (await app.page('topic', 'circuits')).some(({ id }) => id === last),
    );
    await app.untilShown('.site');
  },
};

async function firstRun(stage) {
  await stage.reset({ delayMs: 1000 });
  return withWinnow(stage, stage.newFolder(), async (app) => {
    await app.untilState('tor', ({ connection }) => connection.state === 'connected');
    await app.untilShown('h1');
    await app.page('drawn');
    await app.stalls();
    const stalls = {};
    for (const [name, step] of Object.entries(STEPS)) {
      await step(app, stage);
      const { main, page } = await app.stalls();
      Object.assign(stalls, { [`${name}: main`]: main, [`${name}: renderer`]: page });
    }
    return stalls;
  });
}

export async function measure(stage) {
  const { stalls } = await interleave(3, { stalls: () => firstRun(stage) });
  for (const [name, ms] of Object.entries(stalls))
    report(`Stall in ${name}`, show(ms, 'ms'), '', under(ms, 100, 'ms'));
}
