import { z } from 'zod';
import {
  MAX_KEY_BYTES,
  MAX_SITE_NAME_LENGTH,
  type MirrorReport,
  type Reach,
  type SitesView,
} from '../onions.ts';
import { intent } from './intent.ts';

/** An address as pasted. Its parser has a lower limit, and explains it. */
const site = z.string().max(65_536);
const name = z.string().trim().max(MAX_SITE_NAME_LENGTH);

export const onionIntents = {
  /** Asks the Tor network about a site, without visiting it. */
  lookUpOnion: intent(site).returns<{ host: string; reach: Reach }>(),
  /** Visits a site for its signed files. It ends an earlier check that is still under way. */
  checkMirror: intent(site).returns<MirrorReport>(),
  /** `key` is a fingerprint or a public key. An official site is saved with it. */
  confirmKey: intent(
    z.object({ site, key: z.string().max(MAX_KEY_BYTES) }),
  ).returns<MirrorReport>(),
  /** Resolves once tor's plan spares the site's introduction points, if tor knows them. */
  saveSite: intent(site).returns(),
  updateSite: intent(
    z.object({ host: site, name: name.optional(), rechecks: z.boolean().optional() }),
  ).returns(),
  /** Visits a saved site and its mirrors. */
  recheckSite: intent(site).returns(),
  forgetSite: intent(site).returns(),
  dismissBlockedSite: intent(site).returns(),
};

export interface OnionTopics {
  sites: SitesView;
}
