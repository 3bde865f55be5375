import { CircuitsPage } from './circuits.ts';
import { ExitsPage } from './exits.ts';
import { HomePage } from './home.ts';
import { SettingsPage } from './settings.ts';

/** The window as a user finds their way about it: by roles and names. */
export class WindowPage {
  constructor(private readonly app) {}

  get page() {
    return this.app.page;
  }

  get heading() {
    return this.page.getByRole('heading', { level: 1 });
  }

  /** The state at the foot of the navigation. */
  get status() {
    return this.page.getByRole('banner').getByRole('status');
  }

  get screens() {
    return this.page.getByRole('navigation').getByRole('button');
  }

  button(name) {
    return this.page.getByRole('main').getByRole('button', { name, exact: true });
  }

  async open(name) {
    await this.screens.filter({ hasText: name }).click();
  }

  async home() {
    await this.open('Home');
    return new HomePage(this.page);
  }

  async circuits() {
    await this.open('Circuits');
    return new CircuitsPage(this.page);
  }

  async exits() {
    await this.open('Exits');
    return new ExitsPage(this.page);
  }

  async settings() {
    await this.open('Settings');
    return new SettingsPage(this.page);
  }
}
