import { useEffect, useState } from 'react';
import type { Topics } from '../../shared/ipc/schema.ts';

/** A topic's present value; `null` until the first arrives. Main sends it only while mounted. */
export function useTopic<Name extends keyof Topics>(topic: Name): Topics[Name] | null {
  const [value, setValue] = useState<Topics[Name] | null>(null);
  useEffect(
    () => window.winnow.subscribe(topic, (json) => setValue(JSON.parse(json) as Topics[Name])),
    [topic],
  );
  return value;
}
