// Keeps each file's choices while it is closed: with our own extension, which outlasts the window, or else here.
import type { Connection } from 'vscode-languageserver';
import { fieldsOf } from '../../app/operations/parameters';
import { MatchDayMethods } from '../../app/protocol/match-day';
import type { Choice } from './choice';
import type { Client } from './client';

export interface Memory {
  readonly choices: readonly Choice[];
  readonly isMarked: boolean;
}

/** Users' workspaces hold memories of this shape. */
const FORMAT = 1;

export class Memories {
  private readonly own = new Map<string, unknown>();

  constructor(private readonly connection: Connection) {}

  remember({ isOurs }: Client, uri: string, { choices, isMarked }: Memory): void {
    const plain = choices.map((choice) => (choice.kind === 'found' ? { ...choice, series: undefined } : choice));
    const memory = { format: FORMAT, choices: plain, isMarked };
    if (isOurs) void this.connection.sendNotification(MatchDayMethods.remember, { uri, memory });
    else if (!uri.startsWith('untitled:')) this.own.set(uri, memory);
  }

  async recall({ isOurs }: Client, uri: string): Promise<Memory | undefined> {
    const memory = isOurs
      ? await this.connection.sendRequest(MatchDayMethods.recall, { uri }).catch(() => undefined)
      : this.own.get(uri);
    return fieldsOf(memory).format === FORMAT ? (memory as Memory) : undefined;
  }
}
