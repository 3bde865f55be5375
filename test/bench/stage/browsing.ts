/** Tor's events while someone browses without end. Thirty circuits are open at a time. */
const OPEN_CIRCUITS = 30;
const SITES = 12;
const STREAMS_PER_CIRCUIT = 4;

export function* browsingEvents(relays) {
  const [guards, exits] = ['Guard', 'Exit'].map((flag) =>
    relays.filter(({ flags, contact }) => flags.includes(flag) && contact?.includes('proof:')),
  );
  const closings = [];
  for (let id = 1; ; id++) {
    const hops = [guards[0], relays[id % relays.length], exits[id % exits.length]].map(
      ({ fingerprint, nickname }) => `$${fingerprint}~${nickname}`,
    );
    // New names keep coming, so that anything that remembers them would grow.
    const site = `site${id % SITES}-${Math.floor(id / OPEN_CIRCUITS)}.example`;
    const login = `SOCKS_USERNAME="${site}" SOCKS_PASSWORD="${id}"`;
    const circuit = (status, length) =>
      `CIRC ${id} ${status} ${hops.slice(0, length).join()} BUILD_FLAGS=NEED_CAPACITY PURPOSE=GENERAL TIME_CREATED=2026-02-22T12:00:00.000000 ${login}`;
    const streams = (status, on = id) =>
      Array.from(
        { length: STREAMS_PER_CIRCUIT },
        (_, at) =>
          `STREAM ${id * STREAMS_PER_CIRCUIT + at} ${status} ${on} host${at}.${site}:443 ${login}`,
      );
    yield* [1, 2, 3].map((length) => circuit('EXTENDED', length));
    yield circuit('BUILT', 3);
    yield* [...streams('NEW', 0), ...streams('SENTCONNECT'), ...streams('SUCCEEDED')];
    closings.push([...streams('CLOSED'), circuit('CLOSED', 3)]);
    if (closings.length > OPEN_CIRCUITS) yield* closings.shift();
  }
}
