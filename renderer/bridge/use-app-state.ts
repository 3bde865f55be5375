import { createContext, use } from 'react';
import type { AppState } from '../../shared/app-state.ts';

export const AppStateContext = createContext<AppState | null>(null);

/** The `state` topic. The shell draws no screen before it has arrived. */
export function useAppState(): AppState {
  const state = use(AppStateContext);
  if (!state) throw new Error('useAppState needs the shell around it');
  return state;
}
