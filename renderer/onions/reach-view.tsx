import { t } from '../../shared/messages/index.ts';
import type { IntroductionPoint, Reach } from '../../shared/onions.ts';
import { Badge, Callout, Disclosure, ProblemBox, Untrusted } from '../components/index.ts';
import { spacedFingerprint } from '../format.ts';

const words = t.onions.screen.points;

/** What keeps tor from the site, if anything does. */
export function ReachWarning({ reach, saved }: { reach: Reach; saved: boolean }) {
  if (reach.state === 'failed') return <ProblemBox tone="warn" problem={reach.problem} />;
  if (!reach.blocked) return null;
  return (
    <Callout tone="warn" icon="block" title={words.blockedTitle} role="status">
      {saved ? words.blockedSaved : words.blocked}
    </Callout>
  );
}

export function IntroductionPoints({ reach }: { reach: Reach | null }) {
  if (reach?.state !== 'found') return null;
  return (
    <Disclosure summary={words.summary(reach.points.length)}>
      <p className="muted">{words.explanation}</p>
      <ul className="divided">
        {reach.points.map((point, index) => (
          <Point key={index} point={point} />
        ))}
      </ul>
    </Disclosure>
  );
}

function Point({ point }: { point: IntroductionPoint }) {
  return (
    <li className="row spread">
      <div>
        <div className="row">
          <strong>
            <Untrusted text={point.nickname ?? words.unlisted} />
          </strong>
          <span className={point.operator === null ? 'muted' : 'operator-verified'}>
            <Untrusted text={point.operator ?? words.noOperator} />
          </span>
        </div>
        <div className="mono muted small">{spacedFingerprint(point.fingerprint)}</div>
      </div>
      <Badge tone={point.excluded ? 'warn' : 'neutral'} icon={point.excluded ? 'block' : 'check'}>
        {words.state(point)}
      </Badge>
    </li>
  );
}
