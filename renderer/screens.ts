import type { ComponentType } from 'react';
import { t } from '../shared/messages/index.ts';
import { CheckupScreen } from './checkup/checkup-screen.tsx';
import { CircuitsScreen } from './circuits/circuits-screen.tsx';
import type { IconName } from './components/icon.tsx';
import { ExitsScreen } from './exits/exits-screen.tsx';
import { HomeScreen } from './home/home-screen.tsx';
import { ListsScreen } from './lists/lists-screen.tsx';
import { OnionsScreen } from './onions/onions-screen.tsx';
import { SettingsScreen } from './settings/settings-screen.tsx';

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
  { id: 'circuits', title: nav.circuits, icon: 'route', View: CircuitsScreen },
  { id: 'exits', title: nav.exits, icon: 'exit', View: ExitsScreen },
  { id: 'onions', title: nav.onions, icon: 'onion', View: OnionsScreen },
  { id: 'lists', title: nav.lists, icon: 'list', View: ListsScreen },
  { id: 'checkup', title: nav.checkup, icon: 'checkup', View: CheckupScreen },
  { id: 'settings', title: nav.settings, icon: 'settings', View: SettingsScreen },
];
