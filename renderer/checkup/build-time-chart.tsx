import type { BuildTimes } from '../../shared/checkup.ts';
import { t } from '../../shared/messages/index.ts';

const words = t.checkup.screen;

const BARS = 24;
/** Tor's own bins are this wide, so narrower bars would show false gaps. */
const BIN_MS = 10;

/** The last bar takes the long tail, which would otherwise flatten the rest. */
export function BuildTimeChart({ times }: { times: BuildTimes }) {
  const barMs = Math.max(1, Math.ceil((times.fourInFiveMs * 2) / BARS / BIN_MS)) * BIN_MS;
  const counts = Array.from({ length: BARS }, () => 0);
  for (const { ms, count } of times.bins) {
    const bar = Math.min(Math.floor(ms / barMs), BARS - 1);
    counts[bar] = (counts[bar] ?? 0) + count;
  }
  const tallest = Math.max(...counts);
  return (
    <div role="img" aria-label={words.chart}>
      <div className="histogram">
        {counts.map((count, bar) => (
          <span key={bar} style={{ height: `${(count / tallest) * 100}%` }} />
        ))}
      </div>
      <div className="row spread muted small">
        <span>{words.ms(0)}</span>
        <span>{words.orMore(barMs * (BARS - 1))}</span>
      </div>
    </div>
  );
}
