import type { Notice } from '../../../shared/app-state.ts';
import type { Topics } from '../../../shared/ipc/schema.ts';
import { t } from '../../../shared/messages/index.ts';
import { loadLists } from '../../lists/load.ts';
import { watchOwnLists } from '../../lists/own-file.ts';
import { lookOutForBrowser } from './browser-lookout.ts';
import { checkupHandlers } from './checkup-handlers.ts';
import { cleaningHandlers } from './cleaning-handlers.ts';
import { Dashboard } from './dashboard.ts';
import { listHandlers } from './list-handlers.ts';
import { OnionSites } from '../sites/onion-sites.ts';
import type { EngineOptions } from '../options.ts';
import { Preferences } from './preferences.ts';
import { ProofBook } from '../proofs/proof-book.ts';
import { TopicBoard } from './topic-board.ts';
import { Watch } from '../watch/watch.ts';
import { workspaceOf } from './workspace.ts';

/** The running app, without Electron: intents in, topics and notices out. */
export const Companion = { start };
export type Companion = Awaited<ReturnType<typeof start>>;

async function start(given: EngineOptions, { practice = false } = {}) {
  const notes = new Set<string>();
  const listeners: ((notice: Notice) => void)[] = [];
  const notify = (notice: Notice) => listeners.forEach((listener) => listener(notice));
  const board = new TopicBoard();
  const preferences = await Preferences.open({
    ...given,
    warn: (problem) => {
      notes.add(`${problem.cause} ${problem.next}`);
      given.warn(problem);
    },
  });
  const { options } = preferences;

  const watch: Watch = new Watch(options, await ProofBook.open(options), {
    by: 'app',
    inputs: () => loadLists({ dataDir: options.dataDir }),
    introductionPoints: () => sites.introductionPoints(),
    mayResearch: () => preferences.settings.welcomed,
    wantsProofs: () => true,
    consent: () => false, // Home asks.
    attach: async (session) => {
      await dashboard.activity.attach(session);
      sites.attach(session);
      lookOutForBrowser(session, () => watch.reconnect());
    },
    applied: ({ renewsLayer2 }) => {
      if (renewsLayer2) notes.add(t.plan.renewedLayer2);
    },
    changed: () => dashboard.changed(),
    notify,
  });
  watch.keeper.wanted = preferences.wanted;
  const dashboard: Dashboard = new Dashboard(board, {
    watch,
    preferences,
    practice,
    notes: () => [...notes],
    notify,
  });
  const workspace = workspaceOf({ options, watch, dashboard, board, notify });
  const sites: OnionSites = await OnionSites.open(workspace);
  const stopWatchingLists = watchOwnLists(options.dataDir, () => void workspace.replan());
  void watch.link.run();

  return {
    handlers: {
      ...cleaningHandlers({ workspace, watch, dashboard, preferences, sites, notes }),
      ...sites.handlers,
      ...listHandlers(workspace),
      ...checkupHandlers(workspace),
    },
    current: <Topic extends keyof Topics>(topic: Topic) => board.current(topic),
    subscribe: board.subscribe.bind(board),
    onNotice: (listener: (notice: Notice) => void) => void listeners.push(listener),
    /** Restores tor first. If that fails it throws, and the app carries on. */
    quit: async () => {
      await watch.stop();
      sites.stop();
      stopWatchingLists();
    },
  };
}
