import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { autostartEntry, setAutostart } from '../../../main/desktop/autostart.ts';
import { splitArguments } from '../../../main/desktop/launch-arguments.ts';
import { scratchFolder } from '../../support/scratch.ts';

test('any path survives the two layers of escapes, and adds no line', () => {
  const entry = autostartEntry(['/my apps/winnow', '100% $HOME "x" `y` \\', 'a\nHidden=true'], '/');
  expect(entry.split('\n')).toContain(
    String.raw`Exec="/my apps/winnow" "100%% \\$HOME \\"x\\" \\${'`'}y\\${'`'} \\\\" "a\nHidden=true"`,
  );
});

function macHome() {
  const home = scratchFolder();
  vi.stubEnv('HOME', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  return join(home, 'Library/LaunchAgents/winnow.desktop.app.plist');
}

test('on macOS, a launch agent starts the app hidden and with all its options', async () => {
  const agent = macHome();
  const argv = ['/Applications/Winnow', '--control', '9151', '--data-dir', 'Zoë & <co>\r\n]]>'];
  await setAutostart(true, splitArguments(argv, false).again, 'darwin');
  // Python's plistlib is the judge.
  const judge =
    'import json, plistlib, sys; print(json.dumps(plistlib.load(open(sys.argv[1], "rb"))))';
  expect(JSON.parse(execFileSync('python3', ['-c', judge, agent]))).toMatchObject({
    ProgramArguments: [...argv, '--hidden'],
    WorkingDirectory: process.cwd(),
    RunAtLoad: true,
  });
  await setAutostart(false, argv, 'darwin');
  expect(existsSync(agent)).toBe(false);
});

test('a copy that macOS runs from a temporary place is not promised a start at login', async () => {
  const agent = macHome();
  const command = [
    '/private/var/folders/x/T/AppTranslocation/1/d/Winnow.app/Contents/MacOS/Winnow',
  ];
  await expect(setAutostart(true, command, 'darwin')).rejects.toThrow(
    'Move Winnow to Applications',
  );
  expect(existsSync(agent)).toBe(false);
});
