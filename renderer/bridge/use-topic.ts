import { useEffect, useState } from 'react';
import type { WindowTopics } from '../../shared/ipc/schema.ts';

/** A topic's present value; `null` until the first arrives. Main sends it only while mounted. */
export function useTopic<Name extends keyof WindowTopics>(topic: Name): WindowTopics[Name] | null {
  const [value, setValue] = useState<WindowTopics[Name] | null>(null);
  useEffect(
    () =>
      window.winnow.subscribe(topic, (json) => setValue(JSON.parse(json) as WindowTopics[Name])),
    [topic],
  );
  return value;
}
