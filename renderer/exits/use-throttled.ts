import { useEffect, useRef, useState } from 'react';

/** Follows `value`, but changes at most once in `intervalMs`. */
export function useThrottled(value: number, intervalMs: number): number {
  const [shown, setShown] = useState(value);
  const lastChange = useRef(-Infinity);
  useEffect(() => {
    if (value === shown) return;
    const timer = setTimeout(
      () => {
        lastChange.current = performance.now();
        setShown(value);
      },
      Math.max(0, lastChange.current + intervalMs - performance.now()),
    );
    return () => clearTimeout(timer);
  }, [value, shown, intervalMs]);
  return shown;
}
