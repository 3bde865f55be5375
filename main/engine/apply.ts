import type { Fingerprint } from '../../shared/fingerprint.ts';
import { samePolicy, type Policy } from '../../shared/levels.ts';
import { t } from '../../shared/messages/index.ts';
import { Failure } from '../../shared/problem.ts';
import type { ProofResult } from '../../shared/proof.ts';
import { joinList } from '../cleaning/marked-list.ts';
import { makePlan, NODE_LISTS, type Plan } from '../cleaning/plan.ts';
import type { UserLists } from '../cleaning/user-lists.ts';
import type { SparedAs } from '../cleaning/verdict.ts';
import { commandLine, setConfWords } from '../tor/command-line.ts';
import { ControlRefusal } from '../tor/control.ts';
import { layer2GuardsInUse, readEntryGuards } from './guards.ts';
import { journalOf, type Applied, type TorSettings } from './journal.ts';
import type { Session } from './session.ts';
import { changesFrom, readStanding, sameSettings, type Standing } from './standing.ts';
import type { Survey } from './survey.ts';

/** Everything that a plan is made from, apart from what is read from tor at the last moment. */
export interface Request {
  policy: Policy;
  survey: Survey;
  proofs: ReadonlyMap<Fingerprint, ProofResult>;
  lists: UserLists;
  introductionPoints: Iterable<Fingerprint>;
  /** Those that tor's events have named. */
  layer2Guards?: Iterable<Fingerprint>;
}

export interface Proposal {
  plan: Plan;
  /** What tor's settings would be. */
  settings: TorSettings;
  standing: Standing;
  /** The same policy is in force already, in this same tor process. */
  refresh: boolean;
  renewsLayer2: boolean;
}

function settingsFor({ additions, policy }: Plan, own: TorSettings): TorSettings {
  const settings = { ...own };
  for (const name of NODE_LISTS)
    settings[name] = joinList({ own: own[name], ours: additions[name] });
  if (policy.strictNodes !== null) settings.StrictNodes = policy.strictNodes ? '1' : '0';
  return settings;
}

/** Plans against tor's present guards and settings, and changes nothing. */
export async function propose(
  session: Session,
  request: Request,
  known?: Standing,
): Promise<Proposal> {
  const { policy, survey, proofs, lists } = request;
  const standing = known ?? (await readStanding(session));
  const { inForce, ownSettings: own } = standing;
  const { pid } = await journalOf(session);
  const refresh = inForce?.pid === pid && samePolicy(inForce.policy, policy);
  const layer2 =
    refresh && policy.scope === 'all'
      ? [...(request.layer2Guards ?? []), ...(await layer2GuardsInUse(session))]
      : [];

  const spared = new Map<Fingerprint, SparedAs>();
  const banned = new Set(standing.ours.ExcludeNodes);
  const usableLayer2 = layer2.filter((each) => !banned.has(each));
  for (const each of request.introductionPoints) spared.set(each, 'IntroductionPoint');
  for (const each of usableLayer2) spared.set(each, 'Layer2Guard');
  for (const each of (await readEntryGuards(session)).all) spared.set(each, 'Guard');

  const plan = makePlan({
    policy,
    relays: survey.relays,
    weights: survey.weights,
    proofs,
    lists,
    own,
    spared,
  });
  // Tor does not replace excluded layer-2 guards, and with all four excluded no onion site loads.
  const excluded = new Set(plan.additions.ExcludeNodes);
  const excludesMore = plan.additions.ExcludeNodes.some((each) => !banned.has(each));
  const renewsLayer2 = excludesMore && usableLayer2.every((each) => excluded.has(each));
  return { plan, settings: settingsFor(plan, standing.own), standing, refresh, renewsLayer2 };
}

export interface Outcome extends Proposal {
  /** Whether anything was sent to tor. */
  sent: boolean;
}

/**
 * Journals a plan, sends it and reads it back; `standing` is then the new one. A plan that the
 * floor refuses, or that `approve` turns down, is returned unsent.
 */
export async function applyPlan(
  session: Session,
  request: Request,
  by: Applied['by'],
  approve: (proposal: Proposal) => boolean = () => true,
): Promise<Outcome> {
  const { file, pid } = await journalOf(session);
  return file.transact(async (before, save) => {
    const proposal = await propose(session, request, await readStanding(session, before));
    const { plan, settings, standing, refresh } = proposal;
    const changes = changesFrom(standing.current, settings);
    const sent = Object.keys(changes).length > 0;
    const nothingNew = !sent && refresh && standing.inForce?.by === by;
    if (plan.refusal || nothingNew || !approve(proposal))
      return { ...proposal, sent: false, renewsLayer2: false };
    commandLine(setConfWords(changes)); // Refuses lists past tor's limit before the journal is touched.

    const now = Date.now();
    const since = (refresh && standing.inForce?.since) || now;
    const { own } = standing;
    const entry = {
      ...before,
      applied: { policy: plan.policy, by, since, sentAt: now, pid, own, sent: settings },
      ownStrictNodes:
        settings.StrictNodes !== own.StrictNodes || before.ownStrictNodes !== null
          ? own.StrictNodes
          : null,
    };
    await save(entry);
    const undoEntry = async (error: unknown) => {
      if (error instanceof ControlRefusal) await save(before);
      throw error;
    };
    // Sent together: a crash between the two would leave onion sites hanging.
    await Promise.all([
      sent && session.tor.setConf(changes).catch(undoEntry),
      proposal.renewsLayer2 && session.tor.signal('NEWNYM'),
    ]);
    const after = await readStanding(session, entry);
    if (!sameSettings(after.current, settings)) throw new Failure(t.plan.notTaken);
    return { ...proposal, standing: after, sent };
  });
}
