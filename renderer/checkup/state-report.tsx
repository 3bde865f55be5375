import type { Guard, TorState } from '../../shared/checkup.ts';
import { t } from '../../shared/messages/index.ts';
import { useAnswer } from '../bridge/index.ts';
import {
  Badge,
  Card,
  Disclosure,
  Fact,
  Facts,
  ProblemBox,
  Sensitive,
  Untrusted,
} from '../components/index.ts';
import { formatDateTime, spacedFingerprint } from '../format.ts';
import { BuildTimeChart } from './build-time-chart.tsx';
import { FindingList } from './finding-list.tsx';

const { report, screen: words } = t.checkup;

const TONES = { used: 'good', spare: 'neutral', unlisted: 'neutral', down: 'warn' } as const;

function GuardList({ guards }: { guards: Guard[] }) {
  return (
    <ul className="findings">
      {guards.map((guard, index) => (
        <li key={index} className="row spread">
          <div>
            <Sensitive>
              <strong>{guard.bridge ? report.bridge : (guard.nickname ?? report.unnamed)}</strong>
              {!guard.bridge && (
                <p className="muted small mono">{spacedFingerprint(guard.fingerprint)}</p>
              )}
            </Sensitive>
          </div>
          <div className="row">
            <span className="muted">{report.guardAge(guard)}</span>
            <Badge tone={TONES[guard.status]}>{report.guardStatus[guard.status]}</Badge>
          </div>
        </li>
      ))}
    </ul>
  );
}

function Guards({ guards }: { guards: Guard[] }) {
  const used = guards.filter(({ status }) => status === 'used');
  const others = guards.filter(({ status }) => status !== 'used');
  return (
    <Card title={report.guards} description={words.guardsHint}>
      {guards.length === 0 && <p className="muted">{report.noGuards}</p>}
      {used.length > 0 && <GuardList guards={used} />}
      {others.length > 0 && (
        <Disclosure summary={words.spares(others.length)}>
          <GuardList guards={others} />
        </Disclosure>
      )}
    </Card>
  );
}

export function StateReport({ state }: { state: TorState }) {
  const { buildTimes, accounting, torVersion, lastWritten } = state;
  const traffic = state.bandwidth.filter(({ totalBytes }) => totalBytes > 0);
  return (
    <>
      <FindingList findings={state.findings} />
      <Guards guards={state.guards} />
      <Card title={report.buildTimes} description={words.circuitsHint}>
        <p>{buildTimes ? report.buildSummary(buildTimes) : report.noBuildTimes}</p>
        {buildTimes && <BuildTimeChart times={buildTimes} />}
      </Card>
      <Card title={words.about}>
        <Facts>
          {traffic.length === 0 && <Fact label={report.bandwidth}>{report.noBandwidth}</Fact>}
          {traffic.map((each) => (
            <Fact key={each.kind} label={report.traffic(each)}>
              {report.trafficTotal(each)}
            </Fact>
          ))}
          <Fact label={report.accounting}>
            {accounting ? report.accountingSummary(accounting) : report.noAccounting}
          </Fact>
          <Fact label={report.writtenBy}>
            <Untrusted text={torVersion ? report.tor(torVersion) : report.notRecorded} />
          </Fact>
          <Fact label={report.lastWritten}>
            {lastWritten ? formatDateTime(Date.parse(lastWritten)) : report.notRecorded}
          </Fact>
        </Facts>
      </Card>
    </>
  );
}

/** The running tor's own state file. */
export function GuardsView() {
  const answer = useAnswer('torState', undefined);
  if (!answer) return <p className="muted">{words.checking}</p>;
  return answer.ok ? (
    <StateReport state={answer.value} />
  ) : (
    <ProblemBox tone="info" problem={answer.problem} />
  );
}
