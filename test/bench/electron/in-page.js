// Each of these is sent to the window as text, so none may use anything outside itself.

/** Milliseconds since 1970, for the first contentful paint and for the first heading. */
export async function paintTimes() {
  const heading = new Promise((resolve) => {
    const look = () =>
      document.querySelector('h1') ? resolve(performance.now()) : setTimeout(look, 5);
    look();
  });
  const paint = await new Promise((resolve) => {
    new PerformanceObserver((entries) => {
      const [entry] = entries.getEntriesByName('first-contentful-paint');
      if (entry) resolve(entry.startTime);
    }).observe({ type: 'paint', buffered: true });
  });
  const { timeOrigin } = performance;
  return { paint: timeOrigin + paint, heading: timeOrigin + Math.max(paint, await heading) };
}

/** Resolves once what is in the page now has reached the screen. */
export async function drawn() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}

/** The longest that a 4 ms timer has waited since the last call, by `clock`. Main runs this too. */
export function longestStall(name = 'wall', clock = () => performance.now()) {
  const watch = ((globalThis.stallWatches ??= {})[name] ??= { last: clock(), longest: 0 });
  const tick = () => {
    const now = clock();
    watch.longest = Math.max(watch.longest, now - watch.last);
    watch.last = now;
  };
  watch.timer ??= setInterval(tick, 4);
  tick();
  const { longest } = watch;
  watch.longest = 0;
  return longest;
}

export async function call([name, input]) {
  const answer = JSON.parse(await window.winnow.call(name, input ?? undefined));
  if (!answer.ok) throw new Error(answer.problem.cause);
  return answer.value;
}

export function topic(name) {
  return new Promise((resolve) => {
    const stop = window.winnow.subscribe(name, (json) => {
      stop();
      resolve(JSON.parse(json));
    });
  });
}

export function click(text) {
  const controls = [...document.querySelectorAll('button, label, summary')];
  controls.find((each) => each.textContent === text).click();
}

/** As if the user had chosen a file called `picked` that holds `text`. */
export function pickFile(text) {
  const [input, transfer] = [document.querySelector('input[type=file]'), new DataTransfer()];
  transfer.items.add(new File([text], 'picked'));
  input.files = transfer.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Scrolls the screen down by most of a window. Resolves to whether it had further to go. */
export function scrollScreen() {
  const scroller = [...document.querySelectorAll('html, main, main > *')].find(
    (each) => each.scrollTop + each.clientHeight + 1 < each.scrollHeight,
  );
  scroller?.scrollBy(0, 0.9 * scroller.clientHeight);
  return Boolean(scroller);
}

export function clickFirst(selector) {
  document.querySelector(selector).click();
}

export function shows(text) {
  return document.body.textContent.includes(text);
}

export function count(selector) {
  return document.querySelectorAll(selector).length;
}

/** From top to bottom, with new rows on every frame. Resolves to the last row's number. */
export async function scrollTable(frames) {
  const table = document.querySelector('[role=grid]');
  for (let frame = 1; frame <= frames + 2; frame++) {
    table.scrollTop = (table.scrollHeight * frame) / frames;
    await new Promise(requestAnimationFrame);
  }
  return Number([...table.querySelectorAll('[aria-rowindex]')].at(-1).ariaRowIndex);
}
