import { expect, test, vi } from 'vitest';
import { Notifications } from '../../../main/desktop/notifications.ts';
import { Notification, shown } from '../../support/fake-electron.ts';

vi.mock('electron', () => import('../../support/fake-electron.ts'));

test('a notice that repeats at once is shown once', () => {
  const notifications = new Notifications(vi.fn());
  notifications.show('proof-lapsed');
  notifications.show('proof-lapsed');
  expect(shown.notifications).toHaveLength(1);
});

test('a failure goes to its listener, if there is one', () => {
  vi.spyOn(Notification, 'isSupported').mockReturnValue(false);
  const onFailure = vi.fn();
  new Notifications(vi.fn()).show('key-changed');
  new Notifications(vi.fn(), onFailure).show('key-changed');
  expect(onFailure.mock.calls).toEqual([['key-changed']]);
});
