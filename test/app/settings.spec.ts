import { expect, expectNoAxeViolations, shareApp, test } from './fixtures.ts';
import { WindowPage } from './pages/window.ts';
import { excludedExits } from './support/exclusions.ts';

const app = shareApp({ level: 1 });
const window = new WindowPage(app);
let settings;

const torSetting = async (name) => (await app.client.command(`GETCONF ${name}`)).join();

test.beforeEach(async () => {
  settings = await window.settings();
});

test('scope and StrictNodes wait for the next Apply, and Home says so', async () => {
  await settings.choose('Every position');
  await settings.toggle('StrictNodes').check();
  await window.button('Review on Home').click();

  const home = await window.home();
  await expect(home.apply).toHaveAccessibleDescription(/differ from what is in force/);
  await expect(home.levels).toContainText('Middle capacity kept');
  expect(await torSetting('StrictNodes')).toBe('StrictNodes=0');

  await home.apply.click();
  await expect(home.apply).toHaveAccessibleDescription('Tor is already doing this.');
  expect(await torSetting('StrictNodes')).toBe('StrictNodes=1');
  expect(await torSetting('ExcludeNodes')).toContain(app.network.relay('noContact').fingerprint);
  await app.call('updateSettings', { scope: 'exits', strictNodes: false });
});

test('custom conditions become a fifth level', async () => {
  await settings.toggle('Custom level').check();
  await app.page.getByRole('checkbox', { name: 'No contact details' }).uncheck();
  await expect(app.page.getByRole('checkbox', { name: 'No verified operator' })).toBeDisabled();
  await expectNoAxeViolations(app.page);

  await (await window.home()).applyLevel('Custom');
  await expect(window.heading).toHaveText('Custom is active');
  expect((await app.state()).inForce.policy.conditions).toEqual(['NotGood']);
});

test('the theme and the notifications switch take effect', async () => {
  const scheme = () => app.page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
  await settings.choose('Dark');
  await expect.poll(scheme).toBe(true);
  await settings.choose('Light');
  await expect.poll(scheme).toBe(false);

  await settings.toggle('Notifications').uncheck();
  await app.until((state) => !state.settings.notifications);
});

test('a bad resolver or address is refused with the reason, and nothing is saved', async () => {
  await settings.save('DNS resolver', 'http://resolver.example/');
  await expect(settings.field('DNS resolver')).toHaveAccessibleDescription(/https:\/\//);
  await settings.save('control address', '99999');
  await expect(settings.field('control address')).toHaveAccessibleDescription(
    /not an address that Winnow can use/,
  );
  expect((await app.state()).settings).toMatchObject({ resolver: null, controlAddress: null });

  await settings.save('DNS resolver', ` ${app.network.secondDohUrl} `);
  await app.until((state) => state.settings.resolver === app.network.secondDohUrl);
});

test('a manual address is tried at once, and its failure is explained in place', async () => {
  const connection = app.page.getByRole('region', { name: 'Connection' });
  await settings.save('control address', app.client.socks);
  await expect(connection.getByRole('alert')).toContainText('SOCKS port');
  await expect(window.status).toHaveText('Not connected');

  await settings.save('control address', app.client.control);
  await expect(connection).toContainText(`at ${app.client.control}`);
});

test('Forget everything asks first, then restores tor and starts afresh', async () => {
  await app.apply(1);
  const dialog = app.page.getByRole('dialog', { name: 'Forget everything?' });
  await window.button('Forget everything').click();
  await expectNoAxeViolations(app.page);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(window.button('Forget everything')).toBeFocused();
  expect(await excludedExits(app.client)).not.toEqual([]);

  await window.button('Forget everything').click();
  await dialog.getByRole('button', { name: 'Forget everything' }).click();
  await expect(window.heading).toHaveText('Welcome to Winnow');
  expect(await excludedExits(app.client)).toEqual([]);
  await window.button('Get started').click();
});

test('Quit restores tor', async () => {
  await app.apply(1);
  await window.button('Quit').click({ noWaitAfter: true });
  expect(await app.exited()).toBe(0);
  expect(await excludedExits(app.client)).toEqual([]);
});
