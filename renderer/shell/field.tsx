const GRAIN = 'M0 0C-6-1-9-6-8-13-2-11 1-6 0 0Z';
const GRAIN_ROWS = [0, -10, -20, -30];

/** Foot, height, lean and strength of each stalk, back to front. */
const STALKS = [
  [34, 52, 8, 0.22],
  [84, 92, 16, 0.3],
  [136, 66, 12, 0.3],
  [188, 84, 18, 0.25],
  [58, 74, 14, 0.7],
  [160, 104, 22, 0.8],
  [110, 122, 22, 1],
] as const;

/** Where each husk lies among the stalks, and where the wind takes it. */
const HUSKS = [
  [62, 166, 168, 16, 0.75],
  [98, 150, 220, 42, 0.9],
  [130, 170, 208, 12, 0.5],
  [150, 140, 254, 58, 0.7],
  [182, 162, 246, 94, 0.55],
  [206, 146, 262, 22, 0.4],
  [84, 178, 286, 44, 0.25],
] as const;

function Stalk({ stalk: [foot, height, lean, strength] }: { stalk: (typeof STALKS)[number] }) {
  const top = 190 - height;
  return (
    <g className="stalk" opacity={strength}>
      <path className="stem" d={`M${foot} 192Q${foot} ${top + height / 2} ${foot + lean} ${top}`} />
      <g transform={`translate(${foot + lean} ${top}) rotate(${(105 * lean) / height})`}>
        {GRAIN_ROWS.map((y) => (
          <g key={y}>
            <path d={GRAIN} transform={`translate(-0.6 ${y})`} />
            <path d={GRAIN} transform={`translate(0.6 ${y}) scale(-1 1)`} />
          </g>
        ))}
        <path d="M0-38c-4-5-4-10 0-16 4 6 4 11 0 16Z" />
      </g>
    </g>
  );
}

/** Wheat, with the chaff still among it or blown away. Decoration only. */
export function Field({ winnowed }: { winnowed: boolean }) {
  return (
    <svg className="field-art" viewBox="16 0 284 190" aria-hidden="true">
      {STALKS.map((stalk) => (
        <Stalk key={stalk[0]} stalk={stalk} />
      ))}
      {HUSKS.map(([x, y, blownX, blownY, strength], index) => (
        <path
          key={index}
          className="husk"
          d="M-6 2c2-5 7-7 12-5-2 5-7 7-12 5Z"
          style={{
            opacity: winnowed ? strength : 0.55,
            transform: winnowed
              ? `translate(${blownX}px, ${blownY}px) rotate(${-6 * index}deg)`
              : `translate(${x}px, ${y}px) rotate(${50 * index}deg)`,
          }}
        />
      ))}
    </svg>
  );
}
