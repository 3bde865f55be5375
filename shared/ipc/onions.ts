export const onionIntents = {};

export interface OnionTopics {
  sites: unknown;
}
