/**
 * The only IPC channel. The window sends `(verb, name, input)` on it; main sends `(topic, json)`.
 * This file has no imports, because the preload script is made from it.
 */
export const CHANNEL = 'winnow';
export type Verb = 'call' | 'subscribe' | 'unsubscribe';
