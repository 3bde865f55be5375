import { expect, expectNoAxeViolations, screenshot, shareApp, test } from './fixtures.ts';
import { WindowPage } from './pages/window.ts';

const app = shareApp({ level: 3, torrc: ['ConfluxEnabled 0'] });
const window = new WindowPage(app);
const countries = new Intl.DisplayNames('en', { type: 'region' });
let circuits;

const visit = (site) => app.client.holdStream(site, { site });

test.beforeEach(async () => {
  circuits = await window.circuits();
});

test('a site’s route is drawn to the exit that the site sees, and can be closed', async () => {
  await expect(app.page.getByText('No sites open')).toBeVisible();
  await expect(app.page.getByRole('img', { name: /Traffic through Tor/ })).toBeVisible();

  const { exit, closed } = await visit('news.example');
  await expect(circuits.stops('news.example')).toHaveText([
    'You',
    'Guard',
    'Middle',
    'Exit',
    'Site',
  ]);
  const facts = [countries.of(exit.country.toUpperCase()), exit.address, exit.expected.operator];
  for (const fact of [...facts, 'Verified']) {
    await expect(circuits.hop('news.example', 'Exit')).toContainText(fact);
  }
  await circuits.site('news.example').getByText('1 open connection').click();
  await expect(circuits.site('news.example')).toContainText('news.example:80');

  await circuits.site('news.example').getByRole('button', { name: 'Close circuit' }).click();
  await closed;
  await expect(circuits.site('news.example')).toBeHidden();
  await expect(window.heading).toBeFocused();
});

test('an onion route has a meeting point and unknown relays, and no exit', async () => {
  const site = app.network.onionAddress;
  await app.client.fetch(`http://${site}/`, { site });
  await expect(circuits.stops(site).filter({ hasNotText: 'Middle' })).toHaveText([
    'You',
    'Guard',
    'Meeting point',
    /unknown to you/,
    'Site',
  ]);
});

test('a conflux pair is one route: two paths that share an exit', async () => {
  await app.client.command('SETCONF ConfluxEnabled=1');
  await expect
    .poll(
      async () =>
        (await app.client.command('GETINFO circuit-status'))
          .join()
          .match(/BUILT\S* \S+ \S+ PURPOSE=CONFLUX_LINKED/g)?.length,
    )
    .toBeGreaterThan(1);
  const { exit } = await visit('video.example');

  const site = circuits.site('video.example');
  await expect(site.getByRole('list', { name: /^Path/ })).toHaveCount(2);
  await expect(circuits.hop('video.example', 'Exit')).toHaveText([new RegExp(exit.nickname)]);
  await expect(site.getByRole('button', { name: 'Close circuit' })).toHaveCount(1);
  await expectNoAxeViolations(app.page);
});

test('hiding takes site names and guards out of the page, on every screen', async () => {
  await visit('secret.example');
  await circuits
    .site('secret.example')
    .getByText(/open connection/)
    .click();
  const guards = (await app.call('relays')).filter(({ ownGuard }) => ownGuard);
  const secrets = guards.flatMap(({ nickname, address, fingerprint, operator }) =>
    [nickname, `${address}<`, fingerprint, operator].filter(Boolean),
  );
  const showing = async () => {
    const html = await app.page.content();
    return [...secrets, 'secret.example'].filter((secret) => html.includes(secret));
  };
  const folded = app.page.getByText(/^Tor’s housekeeping/);
  await expect(app.page.getByText(/^Tor calls this/)).toHaveCount(0);
  await folded.click();
  await expect(app.page.getByText(/^Tor calls this/).first()).toBeVisible();
  expect((await showing()).length).toBeGreaterThan(2);

  await circuits.hide.check();
  await expect(circuits.hop('Hidden site 1', 'Guard').first()).toHaveText('GuardHidden');
  expect(await showing()).toEqual([]);

  const exits = await window.exits();
  await exits.showAll();
  await exits.search.fill('Guard');
  await expect(app.page.getByText('Your guards are left out')).toBeVisible();
  await expect.poll(showing).toEqual([]);
  for (const screen of await window.screens.all()) {
    await screen.click();
    expect(await showing()).toEqual([]);
  }
  await (await window.circuits()).hide.uncheck();
  await expect(circuits.site('secret.example')).toBeVisible();
});

test('New circuits signals tor, and says what it does not clear', async () => {
  const control = await app.client.openControl();
  await control.send('SETEVENTS SIGNAL');
  await window.button('New circuits').click();
  await expect(app.page.getByRole('main')).toContainText(
    /cookies, tabs.*New Identity in Tor Browser/,
  );
  await expect.poll(() => JSON.stringify(control.events)).toContain('NEWNYM');
  control.close();
});

test('a bridge is drawn as one, with no address', async ({ launch }) => {
  const bridged = await launch({ bridge: true, torrc: ['ConfluxEnabled 0'] });
  const { address } = bridged.client.bridge;
  const routes = await new WindowPage(bridged).circuits();
  await bridged.client.holdStream('news.example', { site: 'news.example' });
  await expect(routes.stops('news.example')).toHaveText([
    'You',
    'Bridge',
    'Middle',
    'Exit',
    'Site',
  ]);
  await expect(routes.hop('news.example', 'Bridge')).toContainText('Not publicly listed');
  await expect(routes.site('news.example')).not.toContainText(address);
  await screenshot(bridged.page, 'bridge');
});
