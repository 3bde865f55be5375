import { useRef, useState } from 'react';
import type { MirrorReport, Reach } from '../../shared/onions.ts';
import type { Problem } from '../../shared/problem.ts';
import { call } from '../bridge/index.ts';

export interface CheckedSite {
  /** As pasted: it may have a scheme or port that the visit needs. */
  text: string;
  host: string;
  reach: Reach;
  report: MirrorReport | null;
}

interface Check {
  step: 'lookingUp' | 'visiting' | null;
  site: CheckedSite | null;
  problem: Problem | null;
}

const IDLE: Check = { step: null, site: null, problem: null };

/** Looks an address up, then visits it. An answer about an earlier address is never shown. */
export function useSiteCheck() {
  const [check, setCheck] = useState(IDLE);
  const latest = useRef(0);

  async function start(text: string) {
    const turn = ++latest.current;
    const show = (next: Partial<Check>) =>
      turn === latest.current && setCheck({ ...IDLE, ...next });
    show({ step: 'lookingUp' });
    const found = await call('lookUpOnion', text);
    if (!found.ok) return show({ problem: found.problem });

    const site = { text, ...found.value, report: null };
    if (turn !== latest.current) return;
    show({ site, step: 'visiting' });
    const checked = await call('checkMirror', text);
    show(
      checked.ok
        ? { site: { ...site, report: checked.value } }
        : { site, problem: checked.problem },
    );
  }

  function clear() {
    latest.current++;
    setCheck(IDLE);
  }

  return { ...check, start, clear };
}
