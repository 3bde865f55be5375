const circle = (x: number, y: number, r: number) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const RING = circle(12, 12, 9);
const EYE = 'M2.5 12C5 7.5 8.2 5.5 12 5.5s7 2 9.5 6.5c-2.5 4.5-5.7 6.5-9.5 6.5S5 16.5 2.5 12Z';

/** Strokes on a 24-unit grid. */
const PATHS = {
  ear: 'M12 22.5V9M12 1.5c2.5 2 2.5 4.5 0 6.5-2.5-2-2.5-4.5 0-6.5ZM12 13.5c-4.5 0-7.5-2-8-6 4.5 0 7.5 2 8 6Zm0 0c4.5 0 7.5-2 8-6-4.5 0-7.5 2-8 6Zm0 6.5c-4.5 0-7.5-2-8-6 4.5 0 7.5 2 8 6Zm0 0c4.5 0 7.5-2 8-6-4.5 0-7.5 2-8 6Z',
  route: `${circle(5.5, 18.5, 2.5)}${circle(18.5, 5.5, 2.5)}M8 18.5h8.5a3.25 3.25 0 0 0 0-6.5h-9a3.25 3.25 0 0 1 0-6.5H16`,
  exit: 'M13 4H6a2 2 0 0 0-2 2v12a2 2 0 0 0 2 2h7M10 12h11m-4-4 4 4-4 4',
  onion:
    'M12 2.5C12 8 4 8 4 14.5 4 18.5 7.5 21 12 21s8-2.5 8-6.5C20 8 12 8 12 2.5ZM12 9c-4.5 4-4.5 9 0 12 4.5-3 4.5-8 0-12Z',
  list: 'M11 6h9M11 12h9M11 18h9M3.5 6 5 7.5l2.5-3M3.5 12 5 13.5l2.5-3M4 16.5l3 3m0-3-3 3',
  checkup: 'M3 12h4l2.5-7 5 14 2.5-7h4',
  settings: `M4 7h8m5 0h3M4 17h3m5 0h8${circle(14.5, 7, 2.5)}${circle(9.5, 17, 2.5)}`,
  check: 'm5 12.5 4.5 4.5L19 7.5',
  verified: `${RING}M8 12.3l2.8 2.8L16 9.5`,
  cross: 'M6 6l12 12M18 6 6 18',
  failed: `${RING}M9 9l6 6m0-6-6 6`,
  block: `${RING}M5.7 5.7l12.6 12.6`,
  warning:
    'M10.3 4.5 2.9 17.5a2 2 0 0 0 1.7 3h14.8a2 2 0 0 0 1.7-3l-7.4-13a2 2 0 0 0-3.4 0ZM12 9.5v4m0 3.4v.1',
  info: `${RING}M12 11v5.5m0-8.9v.1`,
  question: `${RING}M9.5 9.5a2.5 2.5 0 1 1 3.7 2.2c-.8.5-1.2 1-1.2 1.8m0 3.1v.1`,
  clock: `${RING}M12 7v5l3 2`,
  minus: 'M7 12h10',
  plus: 'M12 5v14M5 12h14',
  copy: 'M10 8h8a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2h-8a2 2 0 0 1-2-2v-8a2 2 0 0 1 2-2ZM16 4.5c-.4-.3-.9-.5-1.5-.5H6a2 2 0 0 0-2 2v8.5c0 .6.2 1.1.5 1.5',
  search: `${circle(10.5, 10.5, 6.5)}M15.5 15.5 20 20`,
  refresh: 'M20 12a8 8 0 1 1-2.6-5.9L20 8.5M20 4v4.5h-4.5',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5m4-5v5',
  file: 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8Zm0 0v5h5',
  download: 'M12 4v11m-4.5-4.5L12 15l4.5-4.5M4.5 19.5h15',
  upload: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M4.5 19.5h15',
  key: `${circle(8, 15.5, 4.5)}M11.3 12.3 20 3.5m-3.5 3.5 3 3`,
  hidden: `${EYE}M4 20 20 4`,
  globe: `${RING}M3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18Z`,
  person: `${circle(12, 8, 4)}M4.5 20.5c.5-4 3.5-5.5 7.5-5.5s7 1.5 7.5 5.5`,
  shield: 'M12 3 4.5 6v5.5c0 4.5 3 8 7.5 9.5 4.5-1.5 7.5-5 7.5-9.5V6Z',
  scales: 'M12 4v16m-4 0h8M5 7h14M5.5 7l-3 7a3.2 3.2 0 0 0 6 0Zm13 0-3 7a3.2 3.2 0 0 0 6 0Z',
  power: 'M12 3v9M7 6a8 8 0 1 0 10 0',
  flask: 'M9 3h6m-5 0v6l-5.3 9.5A1.7 1.7 0 0 0 6.2 21h11.6a1.7 1.7 0 0 0 1.5-2.5L14 9V3M7 15h10',
  chevron: 'm9.5 6 6 6-6 6',
  up: 'M12 19V5m-5.5 5.5L12 5l5.5 5.5',
  down: 'M12 5v14m-5.5-5.5L12 19l5.5-5.5',
  spinner: 'M21 12a9 9 0 1 1-9-9',
};

export type IconName = keyof typeof PATHS;

/** Decoration only: the words beside it must carry the meaning. */
export function Icon({ name }: { name: IconName }) {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
