export { call } from './call.ts';
export { useAction } from './use-action.ts';
export { useAnswer } from './use-answer.ts';
export { useAppState } from './use-app-state.ts';
export { useSettings } from './use-settings.ts';
export { useTopic } from './use-topic.ts';
