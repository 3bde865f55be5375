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

/** The longest that a 4 ms timer has waited since the last call. Main runs this too. */
export function longestStall() {
  const now = performance.now();
  const watch = (globalThis.stallWatch ??= { last: now, longest: 0 });
  const tick = () => {
    watch.longest = Math.max(watch.longest, performance.now() - watch.last);
    watch.last = performance.now();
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
  const controls = [...document.querySelectorAll('button, label')];
  controls.find((each) => each.textContent === text).click();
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
