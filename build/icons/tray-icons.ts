import type { Headline } from '../../shared/app-state.ts';

const PINE = '#17362e';
const GREY = '#a9b4af';

const stroke = (path: string, colour: string, width = 20) =>
  `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
const disc = (fill: string) =>
  `<circle cx="184" cy="184" r="66" fill="${fill}" stroke="${PINE}" stroke-width="12"/>`;

/** Each state has a shape of its own, so that none depends on colour. */
const MARKS: Record<Headline, { ear?: string; mark: string }> = {
  'not-connected': {
    ear: GREY,
    mark: stroke('M48 208 208 48', PINE, 52) + stroke('M48 208 208 48', '#fff', 24),
  },
  off: { ear: GREY, mark: '' },
  working: { mark: disc('#fff') + stroke('M184 150v36h30', PINE, 18) },
  active: { mark: disc('#1f9d63') + stroke('m153 186 22 22 40-46', '#fff') },
  attention: {
    mark:
      `<path d="M176 92 252 248H100Z" fill="#ff7a59" stroke="${PINE}" stroke-width="12" stroke-linejoin="round"/>` +
      stroke('M176 152v38m0 32v1', PINE),
  },
};

/** The tray's pictures by name, drawn over the app's icon. */
export function trayIcons(icon: string): [name: string, svg: string][] {
  return Object.entries(MARKS).map(([headline, { ear, mark }]) => {
    // The outline keeps the dark tile visible on a dark panel.
    const style = `#chaff{display:none} #tile{stroke:${GREY};stroke-width:10}${ear ? ` #ear{fill:${ear}}` : ''}`;
    return [`tray-${headline}`, icon.replace('</svg>', `<style>${style}</style>${mark}</svg>`)];
  });
}
