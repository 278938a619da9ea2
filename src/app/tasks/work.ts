// What the core needs from its host, which is Node, VS Code or a browser.
import type { NamedBytes } from '../../formats/named-bytes';
import type { Order, TaskMessage } from './tasks';

export interface ThreadListener {
  readonly onMessage: (message: TaskMessage) => void;
  readonly onFailure: (cause: unknown) => void;
}

export interface Threads {
  /** How many can run at once. */
  readonly count: () => number;
  /** Has a new thread call `performTask`, and returns a function that ends it. */
  readonly start: (order: Order, listener: ThreadListener) => () => void;
}

export interface Platform {
  readonly threads: Threads;
  /** Only where there is a disk. Each name is a path. */
  readonly writeFiles?: (files: readonly NamedBytes[], force: boolean) => Promise<void>;
}

/** Whoever waits for long work: it hears how far that is, and may cancel it. */
export interface Work {
  readonly threads: Threads;
  readonly signal?: AbortSignal;
  readonly report?: (message: string) => void;
}
