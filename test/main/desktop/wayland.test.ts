import { expect, test } from 'vitest';
import { mayBeWayland } from '../../../main/desktop/wayland.ts';

test.each([
  ['', { XDG_SESSION_TYPE: 'wayland' }, true],
  ['', { WAYLAND_DISPLAY: 'wayland-0' }, true],
  ['wayland', {}, true],
  ['x11', { XDG_SESSION_TYPE: 'wayland' }, false],
  ['', { XDG_SESSION_TYPE: 'x11' }, false],
])('--ozone-platform=%s with %o: %s', (platform, env, expected) => {
  expect(mayBeWayland(platform, env)).toBe(expected);
});
