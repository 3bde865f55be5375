import type { Attention } from '../../shared/app-state.ts';
import { t } from '../../shared/messages/index.ts';
import { useAction } from '../bridge/index.ts';
import { Button, ProblemBox } from '../components/index.ts';

export function AttentionItem({ problem, action, alternative }: Attention) {
  const { run, busy, problem: failure } = useAction();
  const button = action && (
    <Button
      busy={busy}
      onClick={() => void (action === 'apply' ? run(action, 'wanted') : run(action))}
    >
      {t.window.home.actions[action]}
    </Button>
  );
  const retry = alternative && (
    <Button disabled={busy} onClick={() => void run('prepare')}>
      {t.window.home.actions[alternative]}
    </Button>
  );
  return (
    <>
      <ProblemBox
        tone="warn"
        problem={problem}
        actions={
          (retry ?? button) && (
            <>
              {retry}
              {button}
            </>
          )
        }
      />
      {failure?.code !== problem.code && <ProblemBox problem={failure} />}
    </>
  );
}
