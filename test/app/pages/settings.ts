export class SettingsPage {
  constructor(private readonly page) {}

  toggle(name) {
    return this.page.getByRole('switch', { name });
  }

  choose(name) {
    return this.page.getByRole('radio', { name, exact: true }).check();
  }

  field(name) {
    return this.page.getByRole('textbox', { name });
  }

  async save(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press('Enter');
  }
}
