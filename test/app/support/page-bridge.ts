import { expect } from '@playwright/test';

/** Talks to main through the page's own bridge, for setting a scene and for reading the state. */
export class PageBridge {
  constructor(public page) {}

  /** Sends an intent and returns its value; a refusal throws. */
  async call(name, input?) {
    const send = ([name, input]) => window.winnow.call(name, input);
    const answer = JSON.parse(await this.page.evaluate(send, [name, input]));
    if (!answer.ok) throw new Error(`${name} was refused: ${answer.problem.cause}`);
    return answer.value;
  }

  async topic(name) {
    const first = (name) =>
      new Promise((resolve) => {
        const stop = window.winnow.subscribe(name, (json) => {
          stop();
          resolve(json);
        });
      });
    return JSON.parse(await this.page.evaluate(first, name));
  }

  state() {
    return this.topic('state');
  }

  /** Waits for a state that passes `check`, and returns it. */
  async until(check, timeout = 90_000) {
    let state;
    await expect(async () => {
      state = await this.state();
      expect(
        check(state),
        `${check} in ${JSON.stringify({ ...state, previews: Object.keys(state.previews) })}`,
      ).toBeTruthy();
    }).toPass({ timeout, intervals: [100, 200] });
    return state;
  }

  /** Waits until the level's cost is known, applies it, and waits until tor has it. */
  async apply(level) {
    await this.until((state) => level === 0 || state.previews[level]);
    await this.call('apply', level);
    return this.until((state) => (level === 0) === (state.inForce === null));
  }
}
