import { useEffect, useState } from 'react';

const listeners = new Set<(text: string) => void>();

/** Tells a screen reader about an outcome that moves no focus. */
export function announce(text: string): void {
  for (const listener of listeners) listener(text);
}

const LINGER_MS = 5000;

export function Announcer() {
  const [message, setMessage] = useState({ text: '', serial: 0 });
  useEffect(() => {
    let timer: number | undefined;
    const listener = (text: string) => {
      setMessage(({ serial }) => ({ text, serial: serial + 1 }));
      // It may name a site, which must not outlast the switch that hides sites.
      clearTimeout(timer);
      timer = window.setTimeout(() => setMessage({ text: '', serial: 0 }), LINGER_MS);
    };
    listeners.add(listener);
    return () => {
      listeners.delete(listener);
      clearTimeout(timer);
    };
  }, []);
  return (
    <div className="visually-hidden" aria-live="polite">
      <span key={message.serial}>{message.text}</span>
    </div>
  );
}
