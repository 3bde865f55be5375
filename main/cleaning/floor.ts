import { t } from '../../shared/messages/index.ts';
import type { Cost } from '../../shared/plan.ts';
import type { Problem } from '../../shared/problem.ts';
import { staysAs } from './cost.ts';
import type { OwnSettings } from './own-settings.ts';
import type { Verdict } from './verdict.ts';
import { canServe } from './weights.ts';

const MIN_EXIT_SHARE = 0.1;
const ENOUGH_EXITS = 41;
/** Below this share of all guards, tor drops its guards for a "restricted" set (guard-spec 2). */
const RESTRICTED_GUARDS = 0.2;

function exitShortfall(verdicts: readonly Verdict[], cost: Cost): string | null {
  const needed = Math.min(ENOUGH_EXITS, Math.ceil(cost.exits / 10));
  if (cost.exitShare < MIN_EXIT_SHARE) return t.plan.floor.exitShare(cost.exitShare);
  if (cost.exitsKept < needed) return t.plan.floor.exitCount(cost.exitsKept, needed);
  const https = verdicts.some(
    (each) => staysAs('exit', each) && each.relay.descriptor?.allowsHttps,
  );
  return https ? null : t.plan.floor.https;
}

function guardShortfall(verdicts: readonly Verdict[], own: OwnSettings): string | null {
  const guards = verdicts.filter(({ relay }) => canServe(relay, 'guard'));
  const chosen = own.entryNodes.isEmpty
    ? guards
    : verdicts.filter(({ relay }) => own.entryNodes.has(relay));
  const reachable = chosen.filter(({ relay }) => own.canReach(relay));
  const before = reachable.filter(({ relay }) => !own.excludeNodes.has(relay)).length;
  const after = reachable.filter(({ exclusion }) => exclusion !== 'all').length;
  if (after === 0 && !own.useBridges) return t.plan.floor.noGuard;
  const threshold = Math.floor(guards.length * RESTRICTED_GUARDS);
  return after < threshold && before >= threshold ? t.plan.floor.newGuards : null;
}

/** Why tor would not keep working, or keep its guards, under these verdicts. */
export function refusalOf(
  verdicts: readonly Verdict[],
  cost: Cost,
  own: OwnSettings,
): Problem | null {
  const shortfall = exitShortfall(verdicts, cost) ?? guardShortfall(verdicts, own);
  if (!shortfall) return null;
  const because = (reason: Verdict['reasons'][number]) =>
    verdicts.some(({ reasons }) => reasons.includes(reason));
  return t.plan.floor.refusal(shortfall, {
    ownSettings: because('OwnSetting') || !own.entryNodes.isEmpty,
    lists: because('Blocked') || because('NotTrusted'),
  });
}
