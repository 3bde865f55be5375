export class CircuitsPage {
  constructor(private readonly page) {}

  get hide() {
    return this.page.getByRole('switch', { name: 'Hide sites and guard' });
  }

  site(name) {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** The names along a site's route, such as You, Guard, Middle, Exit, Site. */
  stops(name) {
    return this.site(name).locator('.stop-label');
  }

  hop(name, role) {
    return this.site(name)
      .locator('.stop')
      .filter({ has: this.page.getByText(role, { exact: true }) });
  }
}
