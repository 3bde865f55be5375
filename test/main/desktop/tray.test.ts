import { expect, test, vi } from 'vitest';
import { StatusTray } from '../../../main/desktop/tray.ts';
import { t } from '../../../shared/messages/index.ts';
import { shown } from '../../support/fake-electron.ts';

vi.mock('electron', () => import('../../support/fake-electron.ts'));

const STATE = {
  headline: 'off',
  connection: { state: 'connected' },
  inForce: null,
  previews: {},
  settings: { customConditions: null },
};
const item = (label) => shown.menus.at(-1).find((each) => each.label === label);

test('the tray is drawn from the state, and again only when it would look different', () => {
  const newIdentity = vi.fn();
  const tray = new StatusTray(STATE, { newIdentity });
  item(t.desktop.tray.newIdentity).click();
  expect(newIdentity).toHaveBeenCalledOnce();

  tray.update({ ...STATE });
  expect(shown.menus).toHaveLength(1);
  tray.update(STATE, [{ notice: 'key-changed', at: 0 }]);
  expect(item(t.desktop.tray.unseen(t.desktop.notices['key-changed'].title))).toBeDefined();
});
