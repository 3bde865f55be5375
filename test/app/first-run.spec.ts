import { execFileSync } from 'node:child_process';
import { hashPassword } from '../support/hash-password.ts';
import { expect, expectNoAxeViolations, screenshot, test } from './fixtures.ts';
import { HomePage } from './pages/home.ts';
import { WindowPage } from './pages/window.ts';

test('three clicks lead from launch to Strict, and new connections use verified exits', async ({
  launch,
}) => {
  const app = await launch({
    welcomed: false,
    args: ['--practice'],
    before: ({ client }) => client.setOnionoo('slow'),
  });
  const window = new WindowPage(app);
  const main = app.page.getByRole('main');

  await expect(main).toContainText('has found Tor');
  await expect(main.getByRole('listitem')).toHaveText([
    /Anyone can run one/,
    /stand out.*Tor Project discourages it.*not proven honest/,
    /through Tor, so none of them learns your address.*guard or bridge.*extra traffic/,
  ]);
  await expect(main.getByRole('button')).toHaveText(['Get started']);
  await expect(app.page.getByRole('banner')).toContainText('Practice network');
  await expectNoAxeViolations(app.page);
  const requests = [...app.client.requests(), ...app.client.onionooRequests()];
  expect(requests, 'requests made before the user agreed').toEqual([]);

  await window.button('Get started').click();
  await expect(main.getByRole('progressbar', { name: /Downloading relay details/ })).toBeVisible();
  await screenshot(app.page, 'downloading');
  await new HomePage(app.page).applyLevel('Strict');
  await expect(window.heading).toHaveText('Strict is active');
  expect(await app.client.command('GETCONF FetchUselessDescriptors')).toEqual([
    'FetchUselessDescriptors=0',
  ]);

  const sites = Array.from({ length: 8 }, (_, index) => `site${index}.example`);
  const exits = await Promise.all(sites.map((site) => app.client.exitUsed({ site })));
  expect(exits.map((exit) => exit.expected.proof)).toEqual(sites.map(() => 'verified'));
});

test('it asks for Tor Browser, and finds tor by itself once that starts', async ({ launch }) => {
  const app = await launch({ welcomed: false, before: ({ client }) => client.kill('SIGTERM') });
  const main = app.page.getByRole('main');
  await expect(main.getByText('Open Tor Browser', { exact: true })).toBeVisible();
  await expectNoAxeViolations(app.page);

  await app.client.restart();
  await expect(main).toContainText('has found Tor');
  await expect(main).not.toContainText('Open Tor Browser');
});

test('a password is asked for, a wrong one is explained, and neither is stored', async ({
  launch,
}) => {
  const password = 'correct "horse" \\ staple';
  const app = await launch({
    welcomed: false,
    browser: false,
    torrc: ['CookieAuthentication 0', `HashedControlPassword ${hashPassword(password)}`],
  });
  const field = app.page.getByLabel('Control password');

  await field.fill('wrong horse');
  await field.press('Enter');
  await expect(app.page.getByRole('alert')).toContainText('did not accept that password');
  await expect(field).toBeFocused();
  await expect(field).toHaveValue('');
  await expectNoAxeViolations(app.page);

  await field.fill(password);
  await field.press('Enter');
  await expect(app.page.getByRole('main')).toContainText('has found Tor');

  await new WindowPage(app).button('Get started').click();
  await app.until((state) => state.previews[1]);
  // grep exits with 1 when it finds nothing.
  expect(() => execFileSync('grep', ['-rqs', 'horse', app.dataDir])).toThrow();
});
