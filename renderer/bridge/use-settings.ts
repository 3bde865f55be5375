import { useState } from 'react';
import type { Settings } from '../../shared/settings.ts';
import { useAction } from './use-action.ts';
import { useAppState } from './use-app-state.ts';

/** The settings, with a change shown at once and taken back if main refuses it. */
export function useSettings() {
  const saved = useAppState().settings;
  const { run, problem } = useAction();
  const [pending, setPending] = useState<Partial<Settings> | null>(null);
  const settings = { ...saved, ...pending };
  if (pending && JSON.stringify(settings) === JSON.stringify(saved)) setPending(null);

  function change(patch: Partial<Settings>) {
    setPending({ ...pending, ...patch });
    void run('updateSettings', patch).then((answer) => {
      if (!answer.ok) setPending(null);
    });
  }

  return { settings, change, problem };
}
