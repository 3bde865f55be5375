import { t } from '../../shared/messages/index.ts';
import type { Cost } from '../../shared/plan.ts';
import { Untrusted } from '../components/index.ts';
import { formatPercent } from '../format.ts';
import { chartBars } from './chart-bars.ts';

export function OperatorChart({ cost }: { cost: Cost }) {
  const bars = chartBars(cost);
  const longest = Math.max(...bars.map(({ share }) => share), Number.MIN_VALUE);
  return (
    <figure className="cost-part" aria-labelledby="chart-title">
      <h3 id="chart-title">{t.window.home.cost.chart}</h3>
      <ul className="chart">
        {bars.map(({ kind, label, share }) => (
          <li key={label} data-kind={kind}>
            <Untrusted text={label} />
            <span className="chart-bar" style={{ width: `${(100 * share) / longest}%` }} />
            <span className="chart-share">{formatPercent(share)}</span>
          </li>
        ))}
      </ul>
    </figure>
  );
}
