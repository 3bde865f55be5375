import { expect, expectNoAxeViolations, shareApp, test } from './fixtures.ts';
import { WindowPage } from './pages/window.ts';
import { excludedExits, exitsFailing } from './support/exclusions.ts';

test.describe('with every proof checked', () => {
  const app = shareApp();
  const window = new WindowPage(app);
  let home;

  test.beforeEach(async () => {
    await app.until((state) => state.previews[3]);
    await app.apply(0);
    await window.open('Settings');
    home = await window.home();
  });

  test('each level shows what it removes and costs before anything changes', async () => {
    await expect(window.heading).toHaveText('Off');
    await expect(home.levels.getByRole('radio')).toHaveCount(4);
    await expect(home.level('Careful')).toBeChecked();
    await expect(home.level('Careful')).toHaveAccessibleDescription(
      /Recommended.*% of exit capacity/,
    );

    await home.level('Light').check();
    await expect(home.levels).toContainText('2 exits with no contact details');
    await expect(home.chart.last()).toContainText('No verified operator');

    await home.level('Strict').check();
    await expect(home.levels).toContainText('5 of 12');
    await expect(home.levels).toContainText(/\d+% of your traffic leaves through \d operator/);
    await expect(home.chart).toHaveText([
      'alder.example50%',
      'birch.example25%',
      'cedar.example15%',
      'dogwood.example10%',
    ]);
    await expectNoAxeViolations(app.page);
    expect(await excludedExits(app.client)).toEqual([]);
  });

  test('Apply puts each level in force, and Off undoes it', async () => {
    for (const [level, name] of [
      [1, 'Light'],
      [2, 'Careful'],
      [3, 'Strict'],
    ]) {
      await home.applyLevel(name);
      await expect(window.heading).toHaveText(`${name} is active`);
      expect(await excludedExits(app.client)).toEqual(exitsFailing(app.network, level));
    }
    await expect(window.status).toHaveText('Strict is active');
    await expectNoAxeViolations(app.page);

    await home.applyLevel('Off');
    await expect(window.heading).toHaveText('Off');
    await expect(home.level('Off')).toBeChecked();
    expect(await excludedExits(app.client)).toEqual([]);
  });

  test('a connection left on a newly excluded exit is offered for closing', async () => {
    await app.client.command(`SETCONF ExitNodes=${app.network.relay('noContact').fingerprint}`);
    const stream = await app.client.holdStream('news.example');
    await app.client.command('RESETCONF ExitNodes');

    await home.applyLevel('Light');
    await expect(window.heading).toHaveText('Needs attention');
    await expectNoAxeViolations(app.page);
    const circuits = await window.circuits();
    await expect(circuits.site('news.example')).toContainText('Still open on an excluded exit');

    await window.home();
    await window.button('Close these connections').click();
    await stream.closed;
    await expect(window.heading).toHaveText('Light is active');
  });

  test('it stops saying active when another program changes the lists', async () => {
    await home.applyLevel('Careful');
    await expect(window.heading).toHaveText('Careful is active');

    await app.client.command('RESETCONF ExcludeExitNodes');
    await expect(window.heading).toHaveText('Needs attention');
    await expect(app.page.getByRole('main')).toContainText('No level is in force');
    await expect(home.level('Careful')).not.toHaveAccessibleDescription(/In force/);

    await window.button('Put the level back').click();
    await expect(window.heading).toHaveText('Careful is active');
  });

  test('a level that would leave no exit is refused before Apply', async () => {
    await app.client.command(`SETCONF ExitNodes=${app.network.relay('emailOnly').fingerprint}`);
    await home.level('Strict').check();
    await expect(home.levels.getByRole('alert')).toContainText('This would leave');
    await expect(home.apply).toBeDisabled();
    await expectNoAxeViolations(app.page);
    await app.client.command('RESETCONF ExitNodes');
    await expect(home.apply).toBeEnabled();
  });

  test('it stops saying active when tor goes away', async () => {
    await home.applyLevel('Light');
    await expect(window.heading).toHaveText('Light is active');

    await app.client.kill();
    await expect(window.heading).toHaveText('Not connected');
    await expect(home.apply).toBeDisabled();
    await expect(home.apply).toHaveAccessibleDescription('Waiting for Tor.');
    await expectNoAxeViolations(app.page);
  });
});

test('Strict waits for the proofs, which can be cancelled and resumed', async ({ launch }) => {
  const app = await launch({
    args: ['--timeout', '100'],
    before: ({ client }) => client.setSite('stalled.example', 'stall'),
  });
  const window = new WindowPage(app);
  const home = await window.home();

  await home.level('Strict').check();
  await expect(app.page.getByRole('progressbar', { name: /proofs/ })).toBeVisible();
  await expect(home.apply).toBeDisabled();
  await expect(home.apply).toHaveAccessibleDescription(/Waiting for the proof checks/);
  await expectNoAxeViolations(app.page);

  await window.button('Cancel').click();
  await expect(home.apply).toHaveAccessibleDescription(/Paused/);
  await expect(app.page.getByRole('progressbar')).toBeHidden();

  app.client.setSite('stalled.example', 'down');
  await window.button('Resume').click();
  await home.apply.click();
  await expect(window.heading).toHaveText('Strict is active');
});
