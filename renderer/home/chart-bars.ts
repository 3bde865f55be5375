import { t } from '../../shared/messages/index.ts';
import type { Cost } from '../../shared/plan.ts';

const NAMED_OPERATORS = 5;

export interface Bar {
  kind: 'operator' | 'others' | 'unverified';
  label: string;
  share: number;
}

/** The largest operators by name, the rest as one bar, then what nobody answers for. */
export function chartBars({ operators, unverifiedShare }: Cost): Bar[] {
  const words = t.window.home.cost;
  // "1 other operator" would take the same room as its name.
  const named = operators.length > NAMED_OPERATORS + 1 ? NAMED_OPERATORS : operators.length;
  const others = operators.slice(named);
  const bars = operators
    .slice(0, named)
    .map(({ operator, share }): Bar => ({ kind: 'operator', label: operator, share }));
  if (others.length > 0) {
    const share = others.reduce((sum, each) => sum + each.share, 0);
    bars.push({ kind: 'others', label: words.otherOperators(others.length), share });
  }
  if (unverifiedShare > 1e-9) {
    bars.push({ kind: 'unverified', label: words.unverified, share: unverifiedShare });
  }
  return bars;
}
