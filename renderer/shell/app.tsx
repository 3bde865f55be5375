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
  if (!state) {
    return (
      <div className="splash" role="img" aria-label={t.window.shell.name}>
        <Mark />
      </div>
    );
  }
  return (
    <AppStateContext value={state}>
      {state.settings.welcomed ? <Frame /> : <FirstRun />}
      <Announcer />
    </AppStateContext>
  );
}
