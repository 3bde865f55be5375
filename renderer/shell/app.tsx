import { useDeferredValue } from 'react';
import { t } from '../../shared/messages/index.ts';
import { useTopic } from '../bridge/index.ts';
import { AppStateContext } from '../bridge/use-app-state.ts';
import { Announcer } from '../components/index.ts';
import { FirstRun } from '../first-run/first-run.tsx';
import { Frame } from './frame.tsx';
import { Mark } from './mark.tsx';
import './shell.css';

export function App() {
  const state = useTopic('state');
  // Deferred, so that React builds a whole new screen in slices.
  const welcomed = useDeferredValue(state?.settings.welcomed);
  if (!state || welcomed === undefined) {
    return (
      <div className="splash" role="img" aria-label={t.window.shell.name}>
        <Mark />
      </div>
    );
  }
  return (
    <AppStateContext value={state}>
      {welcomed ? <Frame /> : <FirstRun />}
      <Announcer />
    </AppStateContext>
  );
}
