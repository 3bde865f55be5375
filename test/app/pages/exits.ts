export class ExitsPage {
  constructor(private readonly page) {}

  get table() {
    return this.page.getByLabel('Relays', { exact: true });
  }

  get rows() {
    return this.table.getByRole('rowgroup').getByRole('row');
  }

  /** The name in each row that is drawn: a relay's or a group's. */
  get names() {
    return this.rows.locator('strong');
  }

  get search() {
    return this.page.getByRole('searchbox');
  }

  get sheet() {
    return this.page.getByRole('dialog');
  }

  row(name) {
    return this.rows.filter({ has: this.page.locator('strong').getByText(name, { exact: true }) });
  }

  async activeRow() {
    return this.page.locator(`[id="${await this.table.getAttribute('aria-activedescendant')}"]`);
  }

  showAll() {
    return this.page.getByRole('radio', { name: 'All relays' }).check();
  }

  filter(label) {
    return this.page.getByRole('combobox', { name: 'Show' }).selectOption({ label });
  }

  group(label) {
    return this.page.getByRole('combobox', { name: 'Group' }).selectOption({ label });
  }

  sortBy(name) {
    return this.table.getByRole('button', { name }).click();
  }

  async openRelay(name) {
    await this.search.fill(name);
    await this.row(name).click();
    await this.sheet.getByRole('heading', { name: 'Who runs it' }).waitFor();
  }

  async closeSheet() {
    await this.page.keyboard.press('Escape');
    // The page hears of it a moment after the dialog is hidden.
    await this.page.locator('dialog').waitFor({ state: 'detached' });
  }
}
