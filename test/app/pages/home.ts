export class HomePage {
  constructor(private readonly page) {}

  get apply() {
    return this.page.getByRole('button', { name: 'Apply' });
  }

  get levels() {
    return this.page.getByRole('region', { name: 'Level' });
  }

  get chart() {
    return this.page.getByRole('figure', { name: /by operator/ }).getByRole('listitem');
  }

  level(name) {
    return this.page.getByRole('radio', { name, exact: true });
  }

  /** Two clicks. The second waits for as long as Apply does. */
  async applyLevel(name) {
    await this.level(name).click();
    await this.apply.click({ timeout: 240_000 });
  }
}
