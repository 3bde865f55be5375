import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { AppStateContext } from '../../renderer/bridge/use-app-state.ts';
import { ConnectionNotice } from '../../renderer/shell/connection-notice.tsx';
import { t } from '../../shared/messages/index.ts';
import { state } from './samples.ts';

function draw(problem, settings = {}) {
  const value = state({ connection: { state: 'failed', problem }, settings });
  return renderToStaticMarkup(
    createElement(AppStateContext, { value }, createElement(ConnectionNotice)),
  );
}

it('offers the command that mends a failure, to copy', () => {
  const html = draw(t.connection.noPermission('/run/tor/control', 'debian-tor'));
  expect(html).toMatch(/<code[^>]*>sudo usermod -aG debian-tor.*aria-label="Copy command"/);
});

it('blames the address, not Tor Browser, when the user has typed one', () => {
  const html = draw(t.connection.noTor('127.0.0.1:1'), { controlAddress: '1' });
  expect(html).toMatch(/Nothing answers at 127\.0\.0\.1:1.*Try again/);
});

it('spells out control characters in what a stranger on the port has said', () => {
  expect(draw(t.connection.notTor('\u202eevil'))).toContain('&lt;U+202E&gt;evil');
});
