import type { Cost, Exclusion, OperatorShare } from '../../shared/plan.ts';
import { atOnce, type Steps } from '../../shared/steps.ts';
import type { Weights } from '../tor/consensus.ts';
import type { Verdict } from './verdict.ts';
import { canServe, sharesOf, type Position } from './weights.ts';

/** "A few operators hold most of it": this many or fewer hold more than half. */
const FEW_OPERATORS = 5;
/** Exactly half must not count, however the sum was rounded. */
const MOST = 0.5 + 1e-9;

const isOpen = (position: Position, exclusion: Exclusion) =>
  position === 'exit' ? exclusion === 'none' : exclusion !== 'all';

export function staysAs(position: Position, { relay, exclusion }: Verdict): boolean {
  return isOpen(position, exclusion) && canServe(relay, position);
}

const sum = (numbers: readonly number[]) => numbers.reduce((total, each) => total + each, 0);

function operatorShares(verdicts: readonly Verdict[], kept: readonly number[]): OperatorShare[] {
  const total = sum(kept);
  const byOperator = new Map<string, OperatorShare>();
  verdicts.forEach(({ operator }, index) => {
    const weight = kept[index];
    if (!operator || !weight) return;
    const entry = byOperator.get(operator) ?? { operator, share: 0, exits: 0 };
    entry.share += weight / total;
    entry.exits += 1;
    byOperator.set(operator, entry);
  });
  return [...byOperator.values()].sort((a, b) => b.share - a.share);
}

function concentrationOf(operators: readonly OperatorShare[]): Cost['concentration'] {
  let share = 0;
  for (const [index, each] of operators.slice(0, FEW_OPERATORS).entries()) {
    share += each.share;
    if (share > MOST) return { operators: index + 1, share: Math.min(share, 1) };
  }
  return null;
}

export function* costInSteps(verdicts: readonly Verdict[], weights: Weights): Steps<Cost> {
  const relays = verdicts.map((verdict) => verdict.relay);
  const keptAs = (position: Position) => {
    const shares = sharesOf(relays, position, weights);
    // A relay that cannot serve there has no share to begin with.
    const kept = verdicts.map(({ exclusion }, index) =>
      isOpen(position, exclusion) ? (shares[index] ?? 0) : 0,
    );
    const total = sum(kept);
    // Dividing by the same sum makes "everything" exactly 1.
    return { shares, kept, share: total && total / sum(shares) };
  };
  const middleShare = keptAs('middle').share;
  yield;
  const guardShare = keptAs('guard').share;
  yield;
  const exit = keptAs('exit');
  yield;
  const operators = operatorShares(verdicts, exit.kept);
  const unverified = sum(exit.kept.filter((_, index) => !verdicts[index]?.operator));
  return {
    exitShare: exit.share,
    middleShare,
    guardShare,
    relays: relays.length,
    relaysExcluded: verdicts.filter((verdict) => verdict.exclusion !== 'none').length,
    exits: exit.shares.filter(Boolean).length,
    exitsKept: exit.kept.filter(Boolean).length,
    operators,
    unverifiedShare: unverified && unverified / sum(exit.kept),
    concentration: concentrationOf(operators),
  };
}

export const costOf = (verdicts: readonly Verdict[], weights: Weights): Cost =>
  atOnce(costInSteps(verdicts, weights));
