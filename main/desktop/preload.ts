import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../../shared/ipc/schema.ts';
import { CHANNEL, type Verb } from './channel.ts';

const send = (verb: Verb, name: string, input?: unknown) =>
  ipcRenderer.invoke(CHANNEL, verb, name, input) as Promise<string>;

const subscriptions = new Set<{ topic: string; listener: (json: string) => void }>();

ipcRenderer.on(CHANNEL, (_event, topic: string, json: string) => {
  for (const each of [...subscriptions]) if (each.topic === topic) each.listener(json);
});

const bridge: Bridge = {
  call: (name, input) => send('call', name, input),
  subscribe(topic, listener) {
    const subscription = { topic, listener };
    subscriptions.add(subscription);
    void send('subscribe', topic);
    return () => {
      subscriptions.delete(subscription);
      if (![...subscriptions].some((each) => each.topic === topic)) void send('unsubscribe', topic);
    };
  },
};

contextBridge.exposeInMainWorld('winnow', bridge);
