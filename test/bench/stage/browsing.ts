/** Tor's events while someone browses without end. Thirty circuits are open at a time. */
const OPEN_CIRCUITS = 30;
const SITES = 12;
const STREAMS_PER_CIRCUIT = 4;

/** On the made-up network, every proof is sound. */
export const isStrictExit = ({ flags, contact, proof = 'verified' }) =>
  flags.includes('Exit') &&
  !flags.includes('BadExit') &&
  proof === 'verified' &&
  /email:.* proof:/.test(contact);

export function* browsingEvents(relays, guard) {
  // The long block list names the first exits.
  const exits = relays.filter(isStrictExit).slice(-500);
  const closings = [];
  for (let id = 1; ; id++) {
    const hops = [guard, relays[id % relays.length], exits[id % exits.length]].map(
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
