/** `platform` is Chromium's `--ozone-platform`. Without it, the current Electron follows the session. */
export function mayBeWayland(platform: string, env = process.env): boolean {
  if (platform) return platform === 'wayland';
  return env.XDG_SESSION_TYPE === 'wayland' || Boolean(env.WAYLAND_DISPLAY);
}
