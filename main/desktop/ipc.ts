import type { WebContents } from 'electron';
import { jsonPieces } from '../../shared/json-pieces.ts';
import { breathe } from '../engine/breathe.ts';
import { CHANNEL } from './channel.ts';
import { isOwnPage } from './pages.ts';
import type { PageRequests } from './requests.ts';

/** Made by the engine's side of the app, which is still loading when the first window opens. */
export type Answerer = (send: (topic: string, json: string) => void) => PageRequests;

/** Listens to this window alone; no other sender has a handler to reach. */
export function answerWindow(contents: WebContents, answerer: Promise<Answerer>): void {
  const requests = answerer.then((answer) =>
    answer((topic, json) => {
      if (!contents.isDestroyed() && !contents.isCrashed()) contents.send(CHANNEL, topic, json);
    }),
  );

  contents.ipc.handle(CHANNEL, async (event, verb: unknown, name: unknown, input: unknown) => {
    const frame = event.senderFrame;
    if (frame !== contents.mainFrame || !isOwnPage(frame.url)) throw new Error('Unknown sender');
    let json = '';
    for (const piece of jsonPieces(await (await requests).answer(verb, name, input))) {
      if (json) await breathe();
      json += piece;
    }
    return json;
  });

  // A failure to start has been reported already, and leaves nothing to unsubscribe.
  const ignore = () => undefined;
  requests.catch(ignore);
  // It waits on the same promise as the page's requests, or it would undo those that came later.
  const unsubscribeAll = () => void requests.then((each) => each.unsubscribeAll(), ignore);
  contents.on('did-navigate', unsubscribeAll);
  contents.on('render-process-gone', unsubscribeAll);
  contents.on('destroyed', unsubscribeAll);
}
