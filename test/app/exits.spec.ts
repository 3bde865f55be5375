import { CHANNEL } from '../../main/desktop/channel.ts';
import { expect, expectNoAxeViolations, shareApp, test } from './fixtures.ts';
import { WindowPage } from './pages/window.ts';
import { excludedExits } from './support/exclusions.ts';

const app = shareApp({ level: 3 });
const window = new WindowPage(app);
let exits;

const sheetButton = (name) => exits.sheet.getByRole('button', { name });

test.beforeEach(async () => {
  await app.page.keyboard.press('Escape');
  await window.home();
  exits = await window.exits();
});

test('exits can be searched, filtered and sorted', async () => {
  await expect(app.page.getByText('12 relays, 7 excluded')).toBeVisible();
  await expect(exits.names.first()).toHaveText('alderExit1');
  await expectNoAxeViolations(app.page);

  await exits.filter('Kept');
  await exits.sortBy('Country');
  await expect(exits.names).toHaveText([
    'dogwoodExit',
    'alderExit1',
    'alderExit2',
    'birchExit',
    'cedarExit',
  ]);
  await exits.sortBy('Country');
  await expect(exits.names.first()).toHaveText('cedarExit');

  await exits.search.fill('sweden');
  await expect(exits.names).toHaveText(['birchExit']);
  await exits.search.fill(app.network.relay('hazelMiddle').fingerprint.toLowerCase());
  await window.button('Search all relays').click();
  await expect(exits.names).toHaveText(['hazelMiddle']);
});

test('a claimed domain differs in words from a verified one, and joins no group', async () => {
  await exits.search.fill('birch.example');
  await expect(exits.row('birchExit').getByRole('gridcell').nth(1)).toHaveText(
    'birch.exampleVerified',
  );
  await expect(exits.row('impostor').getByRole('gridcell').nth(1)).toHaveText(
    'claims “birch.example”Proof failed',
  );

  await exits.group('By operator');
  await exits.row('birch.example').click();
  await expect(exits.names).toHaveText(['birch.example', 'birchExit', 'No verified operator']);
  await expectNoAxeViolations(app.page);
});

test('the keyboard moves through groups, opens a relay and comes back', async () => {
  await exits.group('By country');
  await expect(exits.names.first()).toHaveText('Germany');
  await exits.table.focus();
  for (const key of ['ArrowRight', 'ArrowDown', 'Enter']) await app.page.keyboard.press(key);
  await expect(exits.sheet).toHaveAccessibleName('alderExit1');

  await exits.closeSheet();
  await expect(exits.table).toBeFocused();
  for (const key of ['ArrowLeft', 'ArrowLeft']) await app.page.keyboard.press(key);
  await expect(exits.row('Germany')).toHaveAttribute('aria-expanded', 'false');
});

test('markup, control and bidi characters in a contact stay plain text', async () => {
  await exits.openRelay('hostileText');
  const contact = exits.sheet.getByRole('blockquote');
  await expect(contact).toContainText('<img src=x onerror=alert(1)><b>bold</b>');
  await expect(contact).toContainText('<U+001B>[31mred<U+0007> <U+202E>elpmaxe.live<U+202C>');
  await expect(exits.sheet.locator('img, b, a')).toHaveCount(0);
  expect(await exits.sheet.textContent()).not.toMatch(/[\p{Cc}\p{Cf}]/u);
});

test('the detail gives the reason and the evidence, and Check again asks the site', async () => {
  await exits.openRelay('birchExit');
  await expect(exits.sheet).toContainText('birch.example vouches for it');
  await expect(exits.sheet).toContainText(new RegExp(`Checked\\d+ \\w+ \\d{4}`));
  const { as, firstSeen } = app.network.relay('birchExit');
  await expect(exits.sheet).toContainText(`Hosting network${as}`);
  await expect(exits.sheet).toContainText(
    new RegExp(`First seen\\d+ Mar ${firstSeen.slice(0, 4)}`),
  );
  await sheetButton('Copy address of the evidence').click();
  await expect
    .poll(() => app.clipboard())
    .toBe('https://birch.example/.well-known/tor-relay/rsa-fingerprint.txt');
  await expectNoAxeViolations(app.page);

  app.client.setSite('birch.example', 'withdrawn');
  await sheetButton('Check again').click();
  await expect(exits.sheet).toContainText(
    'Not used as an exit because the website that it names does not vouch',
  );
  app.client.setSite('birch.example', 'usual');
  await sheetButton('Check again').click();
  await expect(exits.sheet).toContainText('birch.example vouches for it');
});

test('Always allow and Always block reach tor, and can be taken back', async () => {
  for (const [nickname, action, excluded] of [
    ['emailOnly', 'Always allow', false],
    ['cedarExit', 'Always block', true],
  ]) {
    const isExcluded = async () =>
      (await excludedExits(app.client)).includes(app.network.relay(nickname).fingerprint);
    await exits.openRelay(nickname);
    await sheetButton(action).click();
    await expect(sheetButton(action)).toHaveAttribute('aria-pressed', 'true');
    await expect.poll(isExcluded).toBe(excluded);
    await sheetButton(action).click();
    await expect.poll(isExcluded).toBe(!excluded);
    await exits.closeSheet();
  }
});

test('an unaccountable guard is pointed out, with why it is left alone', async ({ launch }) => {
  const guard = app.network.relay('silentGuard').fingerprint;
  const other = await launch({ torrc: [`EntryNodes ${guard}`] });
  const otherWindow = new WindowPage(other);
  const table = await otherWindow.exits();
  await expect(other.page.getByRole('main')).toContainText(
    'One of your guards has no verified operator',
  );
  await otherWindow.button('Show guards').click();
  await expect(table.row('silentGuard')).toContainText('Your guard');
  await table.openRelay('silentGuard');
  await expect(table.sheet).toContainText('Winnow never changes it');
});

// Last, because it replaces main's answers: the practice network has only 24 relays.
test('of 10,000 rows only those in view are drawn, and the keyboard reaches the last', async () => {
  const [relay] = await app.call('relays');
  const rows = Array.from({ length: 10_000 }, (_, index) => ({
    ...relay,
    fingerprint: String(index).padStart(40, '0'),
    nickname: `relay${index}`,
    exit: true,
    exitShare: 1 / (index + 100),
    outdated: index === 9_999,
  }));
  await app.inMain(
    ({ BrowserWindow }, [channel, rows]) => {
      const { ipc } = BrowserWindow.getAllWindows()[0].webContents;
      ipc.removeHandler(channel);
      ipc.handle(channel, (_event, _verb, _name, slice) =>
        JSON.stringify({ ok: true, value: rows.slice(slice?.start, slice?.end) }),
      );
    },
    [CHANNEL, rows],
  );
  await window.home();
  await window.exits();
  await expect(exits.table).toHaveAttribute('aria-rowcount', '10001');

  await exits.table.press('End');
  await expect(exits.row('relay9999')).toBeInViewport({ ratio: 0.9 });
  await expect(await exits.activeRow()).toContainText(/relay9999.*Outdated/);
  expect(await exits.rows.count()).toBeLessThan(40);

  await exits.table.evaluate((table) => table.scrollTo(0, table.scrollHeight / 2));
  await expect(exits.row('relay5002')).toBeInViewport();
});
