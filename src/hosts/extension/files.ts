// Reads and saves files by their URI, on a disk or in a virtual workspace.
import * as vscode from 'vscode';
import { notificationText } from '../../app/protocol/notification-text';
import type { Platform } from '../../app/tasks/work';
import { baseName, type NamedBytes } from '../../formats/named-bytes';
import { enforceLimit, MEGABYTE } from '../../model/input/limits';
import { MarketError, refusal } from '../../model/input/problems';

export async function readFile(uri: vscode.Uri): Promise<NamedBytes> {
  const name = baseName(uri.path);
  try {
    enforceLimit('megabytes', (await vscode.workspace.fs.stat(uri)).size / MEGABYTE, { file: name });
    return { name, bytes: await vscode.workspace.fs.readFile(uri) };
  } catch (error) {
    throw error instanceof MarketError ? error : refusal('unreadable-file', { file: name }, (error as Error).message);
  }
}

export function exists(uri: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

/** Throws a `MarketError`. VS Code's own writing truncates first, so a file on a disk is written by the platform. */
export async function saveFile(platform: Platform, uri: vscode.Uri, bytes: Uint8Array, force: boolean): Promise<void> {
  if (uri.scheme === 'file' && platform.writeFiles) return platform.writeFiles([{ name: uri.fsPath, bytes }], force);
  try {
    if (!force && (await exists(uri))) throw new Error('this file exists already');
    await vscode.workspace.fs.writeFile(uri, bytes);
  } catch (error) {
    throw refusal('unwritable-file', { file: baseName(uri.path) }, (error as Error).message);
  }
}

/** Gives nothing if a file was refused, and tells the user why. */
export async function showingRefusal<T>(attempt: Promise<T>): Promise<T | undefined> {
  try {
    return await attempt;
  } catch (error) {
    if (!(error instanceof MarketError)) throw error;
    return void vscode.window.showErrorMessage(notificationText(error.message));
  }
}
