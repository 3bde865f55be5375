import type { LevelChoice } from '../../../shared/app-state.ts';
import type { cleaningIntents } from '../../../shared/ipc/cleaning.ts';
import type { Handlers } from '../../../shared/ipc/intent.ts';
import { t } from '../../../shared/messages/index.ts';
import { Failure } from '../../../shared/problem.ts';
import { listRelay } from '../../lists/edit.ts';
import type { Dashboard } from './dashboard.ts';
import { deleteStoredFiles } from './forget.ts';
import type { OnionSites } from '../sites/onion-sites.ts';
import { policyFor } from './outlook.ts';
import type { Preferences } from './preferences.ts';
import type { Watch } from '../watch/watch.ts';
import type { Workspace } from './workspace.ts';

interface Parts {
  workspace: Workspace;
  watch: Watch;
  dashboard: Dashboard;
  preferences: Preferences;
  sites: OnionSites;
  notes: Set<string>;
}

/** What the buttons of Home, Circuits, Exits and Settings do. */
export function cleaningHandlers(parts: Parts): Handlers<typeof cleaningIntents> {
  const { workspace, watch, dashboard, preferences, sites, notes } = parts;
  const { link, keeper, research } = watch;
  const { options } = preferences;

  const restore = (save: boolean) =>
    dashboard.during('restoring', async () => {
      notes.clear();
      // With no tor, Off still means "do not apply my level when it is back".
      if (link.session) await keeper.release({ save });
      else keeper.wanted = null;
      await preferences.remember(null);
    });

  async function apply(choice: LevelChoice | 'wanted'): Promise<void> {
    if (choice === 0) return restore(false);
    const policy = choice === 'wanted' ? keeper.wanted : policyFor(choice, preferences.settings);
    if (!policy) throw new Failure(t.plan.noCustomLevel);
    workspace.session();
    await dashboard.during('applying', async () => {
      notes.clear();
      await watch.apply(policy);
      await preferences.remember(policy);
    });
  }

  /** Runs a change of settings, and moves to another tor if it names one. */
  async function changeSettings(change: () => unknown): Promise<void> {
    const [{ control }, { welcomed }] = [{ ...options }, preferences.settings];
    await change();
    if (options.control !== control) await watch.reconnect();
    else if (preferences.settings.welcomed && !welcomed) watch.prepare();
    await dashboard.refresh();
  }

  const closeCircuits = (ids: string[]) => dashboard.activity.close(workspace.session(), ids);

  return {
    connect: async ({ password }) => {
      if (password !== undefined) options.password = password;
      await link.retry();
      await dashboard.refresh();
    },
    prepare: () => watch.prepare(),
    allowDownload: () => research.agree(workspace.session(), 'download'),
    acceptContacts: () => research.agree(workspace.session(), 'contacts'),
    removeFetchOption: async () => {
      await keeper.removeStrayFetchOption();
      await dashboard.refresh();
    },
    cancel: () => research.cancel(),
    apply,
    restore: () => restore(false),
    saveCleanSettings: () => restore(true),
    relays: (slice) => dashboard.outlook.table?.rows(slice?.start, slice?.end) ?? [],
    relayDetail: (fingerprint) => dashboard.outlook.table?.detail(fingerprint) ?? null,
    checkAgain: async (fingerprint) => {
      const relay = dashboard.outlook.table?.relay(fingerprint);
      if (relay) await research.checkAgain(workspace.session(), relay);
      await workspace.replan();
    },
    listRelay: async ({ fingerprint, list }) => {
      const guard = workspace.guards().has(fingerprint) || keeper.layer2Guards.has(fingerprint);
      const exitOnly =
        preferences.settings.scope === 'exits' &&
        dashboard.outlook.table?.detail(fingerprint)?.exit;
      await listRelay(options.dataDir, fingerprint, list, guard || exitOnly ? 'exit' : 'all');
      await workspace.replan();
    },
    closeCircuits,
    closeExcludedCircuits: () =>
      closeCircuits(dashboard.activity.onExcludedExit.map(({ id }) => id)),
    newIdentity: () => workspace.session().tor.signal('NEWNYM'),
    updateSettings: (patch) => changeSettings(() => preferences.update(patch)),
    forgetEverything: () =>
      changeSettings(async () => {
        if (link.session) await keeper.release({ save: true });
        keeper.wanted = null;
        preferences.reset();
        await research.forget();
        await sites.forget();
        await deleteStoredFiles(options.dataDir);
        await watch.readInputs();
        notes.clear();
      }),
  };
}
