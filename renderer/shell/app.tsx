import { useTopic } from '../bridge/index.ts';
import { AppStateContext } from '../bridge/use-app-state.ts';
import { Announcer } from '../components/index.ts';
import { Frame } from './frame.tsx';

export function App() {
  const state = useTopic('state');
  if (!state) return null;
  return (
    <AppStateContext value={state}>
      <Frame />
      <Announcer />
    </AppStateContext>
  );
}
