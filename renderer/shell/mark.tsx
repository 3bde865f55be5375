import { t } from '../../shared/messages/index.ts';

const GRAIN_PAIR = 'M-4 0C-28-2-43-18-42-44-18-42-3-26-4 0ZM4 0C28-2 43-18 42-44 18-42 3-26 4 0Z';

/** The ear and chaff of build/icons/icon.svg, without its tile. */
export function Mark() {
  return (
    <svg className="mark" viewBox="44 32 176 192" aria-hidden="true">
      <g transform="translate(104 132) rotate(12)">
        <path d="M0-92c17 16 17 37 0 54-17-17-17-38 0-54Z" />
        <path d={GRAIN_PAIR} />
        <path d={GRAIN_PAIR} transform="translate(0 44)" />
        <rect x="-4.5" y="48" width="9" height="38" rx="4.5" />
      </g>
      <g fill="currentColor">
        <path d="M166 150c5-14 17-20 32-17-5 14-17 20-32 17Z" opacity=".9" />
        <path d="M184 112c2-12 11-19 24-19-2 12-11 19-24 19Z" opacity=".65" />
        <path d="M192 72c0-9 6-16 15-18 0 9-6 16-15 18Z" opacity=".4" />
      </g>
    </svg>
  );
}

export function Brand() {
  return (
    <p className="brand">
      <Mark />
      <span>{t.window.shell.name}</span>
    </p>
  );
}
