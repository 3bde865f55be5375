import { useCallback, useEffect, useState } from 'react';
import { t } from '../../shared/messages/index.ts';
import { plainText } from '../../shared/plain-text.ts';
import type { Problem } from '../../shared/problem.ts';
import { useAction, useAnswer, useAppState } from '../bridge/index.ts';
import { Button, Callout, ProblemBox, Screen } from '../components/index.ts';
import { AddForm } from './add-form.tsx';
import { EntryGroup } from './entry-group.tsx';
import { FilesCard } from './files-card.tsx';
import './lists.css';

const words = t.lists.screen;

export function ListsScreen() {
  const { relaysRevision, wanted, inForce, attention } = useAppState();
  const [reads, setReads] = useState(0);
  const [notApplied, setNotApplied] = useState<Problem | null>(null);
  const [keptAs, setKeptAs] = useState<string | null>(null);
  const answer = useAnswer('lists', undefined, `${reads} ${relaysRevision}`);
  const reverting = useAction();

  const refresh = useCallback(() => setReads((count) => count + 1), []);
  // Coming back from a text editor.
  useEffect(() => {
    window.addEventListener('focus', refresh);
    return () => window.removeEventListener('focus', refresh);
  }, [refresh]);

  function onSaved(problem: Problem | null) {
    setNotApplied(problem);
    refresh();
  }

  async function revert() {
    const reverted = await reverting.run('revertLists');
    if (reverted.ok) setKeptAs(reverted.value);
    refresh();
  }

  const view = answer?.ok ? answer.value : null;
  const refusal = attention.find(({ problem }) => problem.code === 'floor')?.problem ?? notApplied;
  const mend = (
    <>
      <Button onClick={refresh}>{words.broken.readAgain}</Button>
      <Button busy={reverting.busy} onClick={() => void revert()}>
        {words.broken.revert}
      </Button>
    </>
  );

  return (
    <Screen title={words.title} lead={words.lead}>
      <ProblemBox problem={answer?.ok === false ? answer.problem : reverting.problem} />
      {view?.problem && (
        <ProblemBox problem={view.problem} actions={mend}>
          <p>{words.broken.meanwhile}</p>
        </ProblemBox>
      )}
      {keptAs && <Callout role="status">{words.broken.keptAs(keptAs)}</Callout>}
      {view?.warnings.map((warning, index) => (
        <Callout key={index} tone="warn">
          {plainText(warning)}
        </Callout>
      ))}
      {view && !view.problem && (
        <>
          <ProblemBox problem={refusal} tone="warn">
            <p>{words.notApplied}</p>
          </ProblemBox>
          {!wanted && !inForce && view.entries.length > 0 && (
            <Callout tone="info">{words.whileOff}</Callout>
          )}
          <AddForm onSaved={onSaved} />
          <EntryGroup group="blocked" entries={view.entries} onSaved={onSaved} />
          <EntryGroup group="allowed" entries={view.entries} onSaved={onSaved} />
          <EntryGroup group="trusted" entries={view.entries} onSaved={onSaved} />
        </>
      )}
      {view && <FilesCard path={view.path} onSaved={onSaved} />}
    </Screen>
  );
}
