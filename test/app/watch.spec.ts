import { expect, shareApp, test } from './fixtures.ts';
import { excludedExits, exitsFailing } from './support/exclusions.ts';

// The user's own exclusion, which no relay has, must outlast everything below.
const OWN = 'A'.repeat(40);
const app = shareApp({ torrc: [`ExcludeExitNodes ${OWN}`] });

const atLevel = (level) => [OWN, ...exitsFailing(app.network, level)].sort();
const headline = (wanted) => app.until((state) => state.headline === wanted);

async function expectInForce(level) {
  await expect.poll(() => excludedExits(app.client)).toEqual(atLevel(level));
  await headline('active');
}

test.beforeEach(async () => {
  await app.apply(3);
  await expectInForce(3);
});

test('after tor is killed and restarted, the level is back in force from the cache', async () => {
  const proofRequests = () =>
    app.client.requests().filter(({ host }) => host === 'alder.example').length;
  const before = proofRequests();
  await app.client.kill('SIGKILL');
  expect((await headline('not-connected')).inForce).toBeNull();
  await app.client.restart();
  await expectInForce(3);
  expect((await app.client.exitUsed()).expected.proof).toBe('verified');
  expect(proofRequests()).toBe(before);
});

test('after SIGHUP, the level is back in force', async () => {
  const control = await app.client.openControl();
  await control.send('SETEVENTS SIGNAL');
  await app.client.kill('SIGHUP');
  await expect.poll(() => control.events).toContain('SIGNAL RELOAD');
  control.close();
  // A reload reads the browser's command line again, and that has `DisableNetwork 1`.
  await app.client.browser.connect();
  await expectInForce(3);
});

test('another controller’s change is reported, and not fought', async () => {
  await app.client.command(`SETCONF ExcludeExitNodes=${OWN}`);
  const state = await headline('attention');
  expect(state.inForce).toBeNull();
  await expect(app.page.getByText(state.attention[0].problem.cause).first()).toBeVisible();

  // Checking a proof again makes Winnow plan again, which is when it would fight.
  await app.call('checkAgain', app.network.relay('birchExit').fingerprint);
  await app.until((state) => state.progress === null && state.headline === 'attention');
  expect(await excludedExits(app.client)).toEqual([OWN]);

  await app.call('apply', 'wanted');
  await expectInForce(3);
});

test('the command line and the app share one journal', async () => {
  expect(await app.commandLine('status')).toMatchObject({ level: 3 });

  await app.commandLine('clean', '--level', '1');
  await app.until(({ inForce }) => inForce?.by === 'command');
  expect(await excludedExits(app.client)).toEqual(atLevel(1));

  await Promise.all([app.commandLine('clean', '--level', '1'), app.call('apply', 2)]);
  await app.commandLine('restore');
  await app.until(({ inForce }) => inForce === null);
  expect(await excludedExits(app.client)).toEqual([OWN]);
});

test('after a crash the app takes up its level again, and SIGTERM or SIGINT restores tor', async () => {
  await app.kill();
  expect(await excludedExits(app.client)).toEqual(atLevel(3));
  for (const signal of ['SIGTERM', 'SIGINT']) {
    await app.launch();
    await expectInForce(3);
    app.signal(signal);
    expect(await app.exited()).toBe(0);
    expect(await excludedExits(app.client)).toEqual([OWN]);
    expect(await app.client.command('GETCONF ExitNodes')).toEqual(['ExitNodes=']);
  }
});
