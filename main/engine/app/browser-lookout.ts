import { Channel } from '../../tor/channel.ts';
import { candidates } from '../../tor/discovery.ts';
import { formatEndpoint } from '../../tor/endpoint.ts';
import type { Session } from '../session.ts';

const LOOK_EVERY_MS = 3000;

/**
 * Discovery may settle on a system tor while Tor Browser is closed. When the browser then opens,
 * "active" would describe a tor that the user is not browsing with, so `found` is told.
 */
export function lookOutForBrowser(session: Session, found: () => Promise<void>): void {
  if (session.options.control !== undefined) return;
  const look = async () => {
    const places = await candidates(undefined, process.env);
    const rank = places.findIndex((place) => formatEndpoint(place) === session.address);
    for (const place of places.slice(0, Math.max(rank, 0))) {
      // A socket that we may not open would only swap a working connection for an error.
      const channel = await Channel.open(place).catch(() => null);
      channel?.close();
      if (channel) return found();
    }
  };
  const timer = setInterval(() => void look().catch(() => undefined), LOOK_EVERY_MS).unref();
  void session.tor.closed.then(() => clearInterval(timer));
}
