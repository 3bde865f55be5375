import { startTransition, useEffect, useState } from 'react';
import type { Fingerprint } from '../../shared/fingerprint.ts';
import type { Answer } from '../../shared/ipc/schema.ts';
import type { RelayRow } from '../../shared/relays.ts';
import { call } from '../bridge/index.ts';

/** All at once, the rows are megabytes that stall both main and the window. */
const ROWS_PER_CALL = 1000;

async function fetchRelays(): Promise<Answer<RelayRow[]>> {
  // A survey that ends between two calls may repeat a relay. It also brings a new revision.
  const relays = new Map<Fingerprint, RelayRow>();
  for (let start = 0; ; start += ROWS_PER_CALL) {
    const part = await call('relays', { start, end: start + ROWS_PER_CALL });
    if (!part.ok) return part;
    for (const relay of part.value) relays.set(relay.fingerprint, relay);
    if (part.value.length < ROWS_PER_CALL) return { ok: true, value: [...relays.values()] };
  }
}

/** As `useAnswer`, for every relay in the network. */
export function useRelays(revision: number): Answer<RelayRow[]> | null {
  const [answer, setAnswer] = useState<Answer<RelayRow[]> | null>(null);
  useEffect(() => {
    let wanted = true;
    void fetchRelays().then((fresh) => {
      if (wanted) startTransition(() => setAnswer(fresh));
    });
    return () => {
      wanted = false;
    };
  }, [revision]);
  return answer;
}
