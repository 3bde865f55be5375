import { expect, onTestFinished, test, vi } from 'vitest';
import { followSettings } from '../../../main/desktop/follow-settings.ts';
import { app } from '../../support/fake-electron.ts';

vi.mock('electron', () => import('../../support/fake-electron.ts'));
vi.mock('../../../main/desktop/autostart.ts', () => ({
  setAutostart: () => Promise.reject(new Error('read-only')),
}));

test('on macOS, the old login item goes even if no launch agent can be written', async () => {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
  onTestFinished(() => platform.mockRestore());
  const stored = await new Promise((updateSettings) => {
    const current = () => ({ settings: { startAtLogin: true } });
    followSettings({ current, subscribe: vi.fn(), handlers: { updateSettings } }, { again: [] });
  });
  expect(stored).toEqual({ startAtLogin: false });
  expect(app.setLoginItemSettings.mock.calls).toEqual([[{ openAtLogin: false }]]);
});
