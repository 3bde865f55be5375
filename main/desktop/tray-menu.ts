import type { AppState, Headline, LevelChoice } from '../../shared/app-state.ts';
import { levelOf, LEVELS } from '../../shared/levels.ts';
import { t } from '../../shared/messages/index.ts';

export interface TrayLevel {
  level: LevelChoice;
  label: string;
  inForce: boolean;
  /** A level is applied only where its cost has been shown; otherwise the window opens. */
  opensWindow: boolean;
}

export interface TrayMenu {
  headline: Headline;
  title: string;
  connected: boolean;
  levels: TrayLevel[];
}

export function trayMenu(state: AppState): TrayMenu {
  const inForce = state.inForce ? levelOf(state.inForce.policy.conditions) : 0;
  const hasCustom = inForce === 'custom' || state.settings.customConditions !== null;
  const choices: LevelChoice[] = hasCustom ? [...LEVELS, 'custom'] : [...LEVELS];
  return {
    headline: state.headline,
    title: t.desktop.tray.state(state.headline, state.practice),
    connected: state.connection.state === 'connected',
    levels: choices.map((level) => ({
      level,
      inForce: level === inForce,
      ...offer(level, state),
    })),
  };
}

function offer(level: LevelChoice, state: AppState): Pick<TrayLevel, 'label' | 'opensWindow'> {
  const { tray } = t.desktop;
  const name = t.plan.levelName[level];
  const preview = state.previews[level];
  if (state.connection.state === 'connected') {
    if (level === 0) return { label: name, opensWindow: false };
    if (state.settings.welcomed && preview && !preview.refusal) {
      const percent = Math.round(preview.cost.exitShare * 100);
      return { label: tray.withCost(name, percent), opensWindow: false };
    }
  }
  return { label: tray.opensWindow(name), opensWindow: true };
}
