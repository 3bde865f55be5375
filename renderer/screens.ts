import type { ComponentType } from 'react';
import { t } from '../shared/messages/index.ts';
import type { IconName } from './components/icon.tsx';
import { HomeScreen } from './home/home-screen.tsx';

export interface ScreenEntry {
  id: string;
  title: string;
  icon: IconName;
  View: ComponentType;
}

const { nav } = t.window.shell;

/** In the order of the navigation. */
export const SCREENS: ScreenEntry[] = [
  { id: 'home', title: nav.home, icon: 'ear', View: HomeScreen },
];
