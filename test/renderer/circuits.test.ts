import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { RouteDiagram } from '../../renderer/circuits/route-diagram.tsx';
import { arrangeCircuits } from '../../renderer/circuits/routes.ts';
import { createElement } from 'react';
import { circuit, hop } from './samples.ts';

const idsBySite = (circuits) =>
  arrangeCircuits(circuits).sites.map(({ name, routes }) => [
    name,
    routes.map((route) => route.circuitIds),
  ]);

function draw(one, { hide = false } = {}) {
  const { sites, housekeeping, guards } = arrangeCircuits([one]);
  const route = sites[0]?.routes[0] ?? housekeeping[0];
  const html = renderToStaticMarkup(
    createElement(RouteDiagram, { route, hidden: hide ? guards : [] }),
  );
  return html.replace(/(<[^>]*>)+/g, '|');
}

describe('arranging', () => {
  it('groups by site, the newest site first, and folds the rest away', () => {
    const circuits = [
      circuit(11),
      circuit(10, { site: 'mail.example' }),
      circuit(2),
      circuit(3, { kind: 'winnow', site: null }),
      circuit(4, { kind: 'housekeeping', site: null }),
    ];
    expect(idsBySite(circuits)).toEqual([
      ['mail.example', [['10']]],
      ['news.example', [['2'], ['11']]],
    ]);
    expect(arrangeCircuits(circuits)).toMatchObject({
      winnow: [{ circuitIds: ['3'] }],
      housekeeping: [{ circuitIds: ['4'] }],
    });
  });

  it('joins conflux legs at their exit, but not a leg that is still being built', () => {
    const growing = { status: 'EXTENDED', hops: [hop('guard', 'first')] };
    const legs = [circuit(1), circuit(2), circuit(3, growing)].map((leg) => ({
      ...leg,
      confluxId: 'A',
    }));
    const [pair, unfinished] = arrangeCircuits(legs).sites[0].routes;
    expect(pair).toMatchObject({ circuitIds: ['1', '2'], shared: { nickname: 'third' } });
    expect(pair.legs.map((hops) => hops.at(-1).nickname)).toEqual(['second1', 'second2']);
    expect(unfinished).toMatchObject({ circuitIds: ['3'], built: false });
  });
});

describe('drawing', () => {
  const bridged = circuit(1, {
    hops: [hop('bridge', 'myBridge'), hop('middle', 'second'), hop('exit', 'third')],
  });

  it('gives a bridge no country, operator or proof', () => {
    expect(draw(bridged)).toContain('|You|Bridge|myBridge|Not publicly listed|Middle|');
  });

  it('hides a bridge, and that there is one', () => {
    expect(draw(bridged, { hide: true })).toContain('|You|Guard|Hidden|Middle|');
  });

  it('hides the first hop of a directory tunnel, which is the guard too', () => {
    const tunnel = circuit(1, { kind: 'housekeeping', hops: [hop('directory', 'first')] });
    expect(draw(tunnel, { hide: true })).toBe('|You|Directory|Hidden|');
  });

  it('reaches no site before the circuit is built', () => {
    expect(draw(circuit(1))).toMatch(/\|Site\|$/);
    expect(draw(circuit(1, { status: 'EXTENDED' }))).not.toContain('Site');
  });

  it('marks a relay as excluded only in a position that it is excluded from', () => {
    const notAnExit = { exclusion: 'exit' };
    const hops = [
      hop('guard', 'first', notAnExit),
      hop('middle', 'second', notAnExit),
      hop('exit', 'third', notAnExit),
    ];
    expect(draw(circuit(1, { hops })).match(/Excluded.*/)[0]).toBe('Excluded|Site|');
  });
});
