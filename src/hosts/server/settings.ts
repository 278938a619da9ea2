// Follows the editor's choice of a definition of stability.
import {
  type Connection,
  DidChangeConfigurationNotification,
  MessageType,
  ShowMessageNotification,
} from 'vscode-languageserver';
import { fieldsOf, readOptions } from '../../app/operations/parameters';
import { READING } from '../../app/operations/reading';
import { Refusal } from '../../app/operations/refusal';
import type { Workspace } from './workspace';

const SECTION = 'matchwright';

export class Settings {
  /** From `initializationOptions`. It stands wherever the configuration is silent. */
  initial: unknown;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {
    connection.onInitialized(() => {
      this.adopt(undefined);
      if (workspace.client.workspace?.didChangeConfiguration?.dynamicRegistration)
        connection.client.register(DidChangeConfigurationNotification.type).catch(() => undefined);
      this.ask();
    });
    // Some editors send their settings along; the others wait to be asked.
    connection.onDidChangeConfiguration(({ settings }) => {
      const section = fieldsOf(settings)[SECTION];
      if (section === undefined) this.ask();
      else this.adopt(section);
    });
  }

  private ask(): void {
    if (!this.workspace.client.workspace?.configuration) return;
    this.connection.workspace.getConfiguration(SECTION).then(
      (section: unknown) => this.adopt(section),
      () => undefined,
    );
  }

  private adopt(section: unknown): void {
    try {
      const stability = fieldsOf(section).stability ?? this.initial;
      this.workspace.judgeBy(readOptions(READING, { stability }).stability ?? 'kpr');
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const warning = { type: MessageType.Warning, message: error.sentence };
      void this.connection.sendNotification(ShowMessageNotification.type, warning);
    }
  }
}
