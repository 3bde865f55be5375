import type { AppState, Attention, Connection, Headline } from '../../../shared/app-state.ts';
import { t } from '../../../shared/messages/index.ts';
import type { Problem } from '../../../shared/problem.ts';
import type { Keeper } from '../watch/keeper.ts';

export interface Situation {
  connection: Connection;
  keeper: Pick<Keeper, 'wanted' | 'grip' | 'standing' | 'taintedTorrc' | 'problem'> &
    Partial<Pick<Keeper, 'strayFetchOption' | 'blockedBridges'>>;
  /** The user is waiting for an Apply or a restore. */
  acting: boolean;
  researching: boolean;
  /** Whether the wanted policy could be planned from what is known. */
  plannable: boolean;
  surveyed: boolean;
  researchProblem: Problem | null;
  inputProblem: Problem | null;
  openOnExcluded: number;
}

/** The answers to a survey's questions, by the code of the problem that asks. */
const ANSWERS: Record<string, Omit<Attention, 'problem'>> = {
  'download-offered': { action: 'allowDownload', alternative: 'retry' },
  'needs-onionoo': { action: null, alternative: 'retry' },
  'contacts-held-back': { action: 'acceptContacts' },
  'contacts-blanked': { action: null },
};

function attentionOf(situation: Situation): Attention[] {
  const { keeper, researching, plannable, researchProblem, inputProblem, openOnExcluded } =
    situation;
  const { wanted, grip, standing, taintedTorrc, problem } = keeper;
  const items: Attention[] = [];
  const add = (found: Problem | null, action: Attention['action']) => {
    if (found) items.push({ problem: found, action });
  };
  add(inputProblem, null);
  if (researchProblem)
    items.push({ problem: researchProblem, action: 'prepare', ...ANSWERS[researchProblem.code] });
  add(problem, wanted && problem?.code !== 'floor' ? 'apply' : null);
  if (openOnExcluded > 0) add(t.plan.openOnExcluded(openOnExcluded), 'closeExcludedCircuits');
  if (!standing || standing.inForce) return items;

  if (!wanted && standing.touched) add(t.plan.leftovers, 'restore');
  else if (!wanted)
    add(taintedTorrc ? t.plan.savedInTorrc(taintedTorrc) : null, 'saveCleanSettings');
  else if (grip === 'yielded') add(t.plan.changedElsewhere, 'apply');
  else if (!plannable && !researching && items.length === 0) add(t.plan.notReady, 'prepare');
  return items;
}

function headlineOf(situation: Situation, attention: Attention[]): Headline {
  const { connection, keeper, acting, researching, surveyed } = situation;
  if (connection.state !== 'connected') return 'not-connected';
  if (acting) return 'working';
  if (attention.length > 0) return 'attention';
  if (keeper.standing?.inForce) return 'active';
  return keeper.wanted || (researching && !surveyed) ? 'working' : 'off';
}

/** The one state that the window and the tray show. `active` needs a plan read back from tor. */
export function assess(situation: Situation): Pick<AppState, 'headline' | 'attention'> {
  const attention = situation.connection.state === 'connected' ? attentionOf(situation) : [];
  // These matter most before tor has connected.
  const { strayFetchOption: stray, blockedBridges } = situation.keeper;
  if (blockedBridges) attention.unshift({ problem: blockedBridges, action: null });
  if (stray)
    attention.unshift({ problem: t.survey.strayFetchOption(stray), action: 'removeFetchOption' });
  return { headline: headlineOf(situation, attention), attention };
}
