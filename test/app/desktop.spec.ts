import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JOURNAL_FOLDER } from '../../main/engine/changes/journal.ts';
import { expect, expectNoAxeViolations, screenshot, shareApp, test } from './fixtures.ts';
import { DesktopSession } from './support/desktop-session.ts';
import { excludedExits } from './support/exclusions.ts';

const desktop = new DesktopSession();
const env = {};
test.beforeAll(async () => {
  await desktop.start({ tray: false });
  Object.assign(env, desktop.env);
});
test.afterAll(() => desktop.stop());

const expectWindows = (windows) => expect.poll(() => desktop.windows()).toEqual(windows);

/** A journal from a newer Winnow is never acted on. Returns the way to undo that. */
function preventRestore(app) {
  const journals = join(app.dataDir, JOURNAL_FOLDER);
  const names = readdirSync(journals).filter((name) => name.endsWith('.json'));
  const files = names.map((name) => [join(journals, name), readFileSync(join(journals, name))]);
  for (const [path] of files) writeFileSync(path, '{"version":999}');
  return () => files.forEach(([path, bytes]) => writeFileSync(path, bytes));
}

test.describe('on a desktop with no tray', () => {
  const app = shareApp({ env });

  test('closing minimises the window, and a second launch brings it back', async () => {
    await desktop.press('ctrl+w');
    await expectWindows(['minimised']);
    await app.spawn();
    await expectWindows(['open']);
  });

  test('the zoom shortcuts work', async () => {
    const zoom = () => app.page.evaluate(() => devicePixelRatio);
    await desktop.press('ctrl+equal');
    await expect.poll(zoom).toBeGreaterThan(1);
    await desktop.press('ctrl+0');
    await expect.poll(zoom).toBe(1);
    await desktop.press('ctrl+minus');
    await expect.poll(zoom).toBeLessThan(1);
  });

  test('copied text pastes with the keyboard', async () => {
    await app.call('copy', 'winnow restore');
    const field = await app.page.evaluateHandle(() =>
      document.body.appendChild(document.createElement('input')),
    );
    await field.focus();
    await desktop.press('ctrl+v');
    await expect.poll(() => field.inputValue()).toBe('winnow restore');
  });

  test('the theme follows the setting', async () => {
    for (const theme of ['dark', 'light']) {
      await app.call('updateSettings', { theme });
      await app.page.waitForFunction(
        (theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches,
        theme,
      );
    }
  });

  test('an export is saved, privately, where the user says', async () => {
    const path = join(app.account.home, 'chosen.txt');
    await app.saveDialogsTo(path);
    expect(await app.call('saveFile', { name: 'torrc.txt', text: 'é\n' })).toBe(path);
    expect(readFileSync(path, 'utf8')).toBe('é\n');
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  test('start at login adds an entry, and Forget everything removes it', async () => {
    const entry = join(app.account.home, '.config/autostart/winnow.desktop');
    await app.call('updateSettings', { startAtLogin: true });
    await expect.poll(() => existsSync(entry)).toBe(true);
    expect(readFileSync(entry, 'utf8')).toMatch(
      new RegExp(`^Exec=.*"${app.dataDir}".*"--hidden"$`, 'm'),
    );
    await app.call('forgetEverything');
    await expect.poll(() => existsSync(entry)).toBe(false);
  });
});

test('with no tray, --hidden leaves a minimised window', async ({ launch }) => {
  const app = await launch({ env, launched: false });
  await app.spawn('--hidden');
  await expectWindows(['minimised']);
});

test('a mistyped option stops the start with a dialog', async ({ launch }) => {
  const app = await launch({ env, launched: false });
  const exit = once(await app.spawn('--contrl', '1'), 'exit');
  await expectWindows(['dialog']);
  await desktop.press('Return');
  expect(await exit).toEqual([2, null]);
  expect(app.log).toContain('--contrl');
  expect(readdirSync(app.account.home, { recursive: true }).join()).not.toMatch(/config|data/);
});

test('a file from a newer Winnow stops the start with a dialog, and is left alone', async ({
  launch,
}) => {
  const app = await launch({ env, launched: false });
  const settings = join(app.dataDir, 'settings.json');
  mkdirSync(app.dataDir);
  writeFileSync(settings, '{"version":999}');
  const exit = once(await app.spawn(), 'exit');
  await expectWindows(['dialog']);
  expect(app.log).toContain('saved by a newer version');
  await desktop.press('Return');
  expect(await exit).toEqual([1, null]);
  expect(readFileSync(settings, 'utf8')).toBe('{"version":999}');
});

test('when tor cannot be restored, Quit asks first and a signal tells the user', async ({
  launch,
}) => {
  const app = await launch({ env, level: 1 });
  preventRestore(app);

  await desktop.press('ctrl+q');
  await expect.poll(() => desktop.windows()).toContain('dialog');
  await desktop.press('Escape');
  await expectWindows(['open']);

  app.signal('SIGTERM');
  expect(await app.exited()).toBe(1);
  expect(app.log).toContain('could not restore');
  expect(desktop.notifications().at(-1)).toContain('could not restore');
  expect(await excludedExits(app.client)).not.toEqual([]);
});

test.describe('with no session bus, so that every notification fails', () => {
  const unread = (app) => app.page.getByRole('complementary', { name: 'Unread notices' });

  test('a notice waits in the window, on every screen, until it is dismissed', async ({
    launch,
  }) => {
    const app = await launch({ level: 1 });
    await expect(unread(app).getByRole('button')).toHaveCount(0);
    await app.client.command('RESETCONF ExcludeExitNodes');
    await expect(unread(app)).toContainText('Your level is no longer in force');
    await app.page.reload();
    await app.page.getByRole('navigation').getByRole('button', { name: 'Circuits' }).click();
    await expect(unread(app)).toContainText('Your level is no longer in force');
    await expectNoAxeViolations(app.page);
    for (const colorScheme of ['light', 'dark']) {
      await app.page.emulateMedia({ colorScheme });
      await screenshot(app.page, `unread-${colorScheme}`);
    }
    await unread(app).getByRole('button', { name: 'Go to Home' }).click();
    await expect(app.page.locator('[aria-current=page]')).toHaveText('Home');
    await expect(unread(app).getByRole('button')).toHaveCount(0);
  });

  test('a failed restore is shown in the window, and again at the next start', async ({
    launch,
  }) => {
    const app = await launch({ level: 1 });
    const allowRestore = preventRestore(app);
    const shown = unread(app).getByText('could not restore').waitFor();
    app.signal('SIGTERM');
    await shown;
    expect(await app.exited()).toBe(1);

    allowRestore();
    await app.launch();
    await expect(unread(app)).toContainText('last closed without restoring');
    await screenshot(app.page, 'not-restored');
    await unread(app).getByRole('button', { name: 'Dismiss' }).click();
    await expect.poll(() => readdirSync(app.dataDir)).not.toContain('not-restored.json');
  });
});
