import type { Topics } from '../../../shared/ipc/schema.ts';

type Name = keyof Topics;

/** The present value of each topic, and who wants to hear of changes. */
export class TopicBoard {
  private readonly values: Partial<Topics> = {};
  private readonly listeners = new Map<Name, Set<() => void>>();

  current<Topic extends Name>(topic: Topic): Topics[Topic] {
    const value: Topics[Topic] | undefined = this.values[topic];
    if (value === undefined) throw new Error(`Nothing has been published as "${topic}"`);
    return value;
  }

  publish<Topic extends Name>(topic: Topic, value: Topics[Topic]): void {
    this.values[topic] = value;
    for (const listener of this.listeners.get(topic) ?? []) listener();
  }

  /** Tells of changes from now on. Returns the way to stop. */
  subscribe<Topic extends Name>(
    topic: Topic,
    listener: (value: Topics[Topic]) => void,
  ): () => void {
    const tell = () => listener(this.current(topic));
    const listeners = this.listeners.get(topic) ?? new Set();
    this.listeners.set(topic, listeners.add(tell));
    return () => void listeners.delete(tell);
  }
}
