import { expect } from '@playwright/test';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { makeAccount } from './account.ts';
import { startDisplay } from './display.ts';
import { killGroup } from './running-app.ts';

const WATCHER = 'org.kde.StatusNotifierWatcher';
const GET = 'org.freedesktop.DBus.Properties.Get';
const OFTEN = { intervals: [100] };

/** Or the bus would start another dunst when ours has gone. */
const NO_NOTIFICATIONS_ON_DEMAND = `[D-BUS Service]
Name=org.freedesktop.Notifications
Exec=/bin/false
`;

const PANEL_WITH_ONLY_A_TRAY = `<channel name="xfce4-panel" version="1.0">
  <property name="configver" type="int" value="2"/>
  <property name="panels" type="array">
    <value type="int" value="1"/>
    <property name="panel-1" type="empty">
      <property name="plugin-ids" type="array"><value type="int" value="1"/></property>
    </property>
  </property>
  <property name="plugins" type="empty">
    <property name="plugin-1" type="string" value="systray"/>
  </property>
</channel>`;

/** A real desktop of its own: X, a window manager, a session bus, notifications, perhaps a tray. */
export class DesktopSession {
  /** What an app needs in order to appear here. */
  env;
  #account;
  #display;
  #dunst;
  #children = [];
  #notifyCalls = '';
  #stopAtExit = () => this.stop();

  async start({ tray }) {
    process.once('exit', this.#stopAtExit);
    this.#display = await startDisplay();
    this.#account = makeAccount(this.#display.name);
    const bus = `unix:path=${join(this.#account.home, 'bus')}`;
    this.env = { DISPLAY: this.#display.name, DBUS_SESSION_BUS_ADDRESS: bus };
    this.#spawn('openbox');
    const services = join(this.#account.home, '.local/share/dbus-1/services');
    mkdirSync(services, { recursive: true });
    writeFileSync(join(services, 'notifications.service'), NO_NOTIFICATIONS_ON_DEMAND);
    const daemon = this.#spawn('dbus-daemon', '--session', `--address=${bus}`, '--print-address');
    await once(daemon.stdout, 'data');
    const monitor = this.#spawn('dbus-monitor', 'member=Notify');
    monitor.stdout.on('data', (chunk) => (this.#notifyCalls += chunk));
    this.#dunst = this.#spawn('dunst');
    if (tray) await this.#startTray();
    await this.#until(() => this.#notifyCalls, /NameLost/);
    await this.#until(() => this.#run('xprop', '-root', '_NET_SUPPORTING_WM_CHECK'), /window id/);
  }

  stop() {
    process.off('exit', this.#stopAtExit);
    for (const child of this.#children) killGroup(child);
    this.#display?.stop();
    this.#account?.remove();
  }

  /** Every `Notify` call made on the bus so far, as dbus-monitor prints it. */
  notifications() {
    return this.#notifyCalls.split(/^(?=\S)/m).filter((call) => call.includes('member=Notify'));
  }

  async stopNotificationService() {
    killGroup(this.#dunst);
    await once(this.#dunst, 'exit');
  }

  async clickNotification() {
    await this.#until(() => this.#run('dunstctl', 'count', 'displayed'), /^[1-9]/);
    await this.#run('dunstctl', 'action', '0');
  }

  /** The menu as the panel reads it, without its separators. */
  async trayMenu() {
    const layout = await this.#menu('GetLayout', 'int32:0', 'int32:-1', 'array:string:');
    return layout.split('struct {').flatMap((item) => {
      const label = /"label"\s+variant\s+string "(.+)"/.exec(item)?.[1];
      const id = /int32 (\d+)/.exec(item)?.[1];
      const checked = /"toggle-state"\s+variant\s+int32 1/.test(item);
      return label ? [{ id, label, checked }] : [];
    });
  }

  async trayLabels() {
    const menu = await this.trayMenu().catch(() => []);
    return menu.map(({ label, checked }) => (checked ? `• ${label}` : label));
  }

  async clickTray(label) {
    await expect(async () => {
      const { id } = (await this.trayMenu()).find((item) => item.label.match(label));
      await this.#menu('Event', `int32:${id}`, 'string:clicked', 'variant:int32:0', 'uint32:0');
    }).toPass({ ...OFTEN, timeout: 30_000 });
  }

  /** What the window manager has for Winnow: each is `open`, `minimised` or `dialog`. */
  async windows() {
    const ids = (await this.#run('xprop', '-root', '_NET_CLIENT_LIST')).match(/0x\w+/g) ?? [];
    const described = await Promise.all(
      ids.map((id) => this.#run('xprop', '-id', id).catch(() => '')),
    );
    return described
      .filter((window) => window.includes('_NET_WM_NAME(UTF8_STRING) = "Winnow"'))
      .map((window) => {
        if (window.includes('_NET_WM_WINDOW_TYPE_DIALOG')) return 'dialog';
        return window.includes('_NET_WM_STATE_HIDDEN') ? 'minimised' : 'open';
      });
  }

  /** Real key presses, to the window that has the focus once it is Winnow's. */
  async press(...keys) {
    await this.#until(() => this.#run('xdotool', 'getactivewindow', 'getwindowname'), /^Winnow/);
    await this.#run('xdotool', 'key', ...keys);
  }

  async #startTray() {
    const folder = join(this.#account.home, '.config/xfce4/xfconf/xfce-perchannel-xml');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'xfce4-panel.xml'), PANEL_WITH_ONLY_A_TRAY);
    this.#spawn('xfce4-panel', '--disable-wm-check', '--sm-client-disable');
    await this.#until(() => this.#watcher('IsStatusNotifierHostRegistered'), /true/);
  }

  #watcher(property) {
    return this.#send(
      WATCHER,
      '/StatusNotifierWatcher',
      GET,
      `string:${WATCHER}`,
      `string:${property}`,
    );
  }

  async #menu(method, ...args) {
    const [, name, path] = /"([^/"]+)(\/[^"]*)"/.exec(
      await this.#watcher('RegisteredStatusNotifierItems'),
    );
    const menu = await this.#send(
      name,
      path,
      GET,
      'string:org.kde.StatusNotifierItem',
      'string:Menu',
    );
    return this.#send(name, /"(.+)"/.exec(menu)[1], `com.canonical.dbusmenu.${method}`, ...args);
  }

  #send(name, ...words) {
    return this.#run('dbus-send', '--print-reply', `--dest=${name}`, ...words);
  }

  #until(read, pattern) {
    return expect.poll(async () => Promise.resolve(read()).catch(String), OFTEN).toMatch(pattern);
  }

  async #run(program, ...args) {
    const env = { ...this.#account.env, ...this.env };
    return (await promisify(execFile)(program, args, { env })).stdout;
  }

  #spawn(program, ...args) {
    // The bus ignores HOME when it looks for services.
    const XDG_DATA_HOME = join(this.#account.home, '.local/share');
    const env = { ...this.#account.env, ...this.env, XDG_DATA_HOME };
    const child = spawn(program, args, {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    child.stdout.resume();
    this.#children.push(child);
    return child;
  }
}
