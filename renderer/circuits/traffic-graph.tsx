import type { TrafficSample } from '../../shared/circuits.ts';
import { t } from '../../shared/messages/index.ts';
import { useTopic } from '../bridge/index.ts';
import { formatRate } from '../format.ts';

const words = t.window.circuits.traffic;
const SECONDS = 120;
const HEIGHT = 40;
/** Keeps tor's idle chatter from filling the graph. */
const SMALLEST_SCALE = 20_000;

/** The newest second is at the right edge. */
function points(samples: TrafficSample[], direction: keyof TrafficSample, scale: number): string {
  const start = SECONDS - samples.length;
  return samples
    .map((sample, index) => `${start + index},${HEIGHT * (1 - sample[direction] / scale)}`)
    .join(' ');
}

export function TrafficGraph() {
  const samples = (useTopic('traffic') ?? []).slice(-SECONDS);
  const peak = Math.max(0, ...samples.flatMap(({ read, written }) => [read, written]));
  const scale = 1.05 * Math.max(peak, SMALLEST_SCALE);
  const received = points(samples, 'read', scale);
  const now = samples.at(-1);

  return (
    <div className="card traffic">
      <dl>
        <div className="traffic-received">
          <dt>{words.received}</dt>
          <dd>{formatRate(now?.read ?? 0)}</dd>
        </div>
        <div className="traffic-sent">
          <dt>{words.sent}</dt>
          <dd>{formatRate(now?.written ?? 0)}</dd>
        </div>
      </dl>
      <div className="traffic-plot">
        <svg
          viewBox={`0 0 ${SECONDS - 1} ${HEIGHT}`}
          preserveAspectRatio="none"
          role="img"
          aria-label={words.graph(formatRate(peak))}
        >
          <polygon
            points={`${SECONDS - samples.length},${HEIGHT} ${received} ${SECONDS - 1},${HEIGHT}`}
          />
          <polyline className="traffic-received" points={received} />
          <polyline className="traffic-sent" points={points(samples, 'written', scale)} />
        </svg>
        <p className="row spread muted" aria-hidden="true">
          <span>{words.span}</span>
          <span>{words.peak(formatRate(peak))}</span>
        </p>
      </div>
    </div>
  );
}
