import type { Progress } from '../../shared/app-state.ts';
import { t } from '../../shared/messages/index.ts';
import { call, useAppState } from '../bridge/index.ts';
import { Button, Icon, ProgressBar } from '../components/index.ts';
import { formatDateTime, formatNumber } from '../format.ts';
import { Field } from '../shell/field.tsx';
import { describeStatus } from './status.ts';
import './hero.css';

const words = t.window.home;

function Work({ step, done, total }: Progress) {
  // Changing tor's settings is brief, and is never left half-done.
  const cancellable = step !== 'applying' && step !== 'restoring';
  return (
    <div className="hero-work">
      <div>
        <p className="row spread">
          <span role="status">{words.progress[step]}</span>
          {total > 0 && <span>{words.outOf(formatNumber(done), formatNumber(total))}</span>}
        </p>
        <ProgressBar label={words.progress[step]} done={done} total={total} />
      </div>
      {cancellable && (
        <Button size="small" onClick={() => void call('cancel')}>
          {t.window.common.cancel}
        </Button>
      )}
    </div>
  );
}

export function Hero() {
  const state = useAppState();
  const { headline, icon, title, summary } = describeStatus(state);
  const { inForce, progress } = state;
  const active = headline === 'active';
  const since = words.summary[inForce?.by === 'command' ? 'sinceByCommand' : 'since'];
  return (
    <div className={active ? 'hero on-pine' : 'hero'} data-headline={headline}>
      <div className="hero-text">
        <h1 tabIndex={-1}>
          <Icon name={icon} />
          {title}
        </h1>
        <p className="hero-summary">{summary}</p>
        {progress && <Work {...progress} />}
        {active && inForce && !progress && (
          <p className="hero-since">{since(formatDateTime(inForce.since))}</p>
        )}
      </div>
      <Field winnowed={active} />
    </div>
  );
}
