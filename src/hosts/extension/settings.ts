// Reads the user's settings.
import * as vscode from 'vscode';
import { STABILITIES, type Stability } from '../../model/market/market';

export function timeLimit(): number | undefined {
  return vscode.workspace.getConfiguration('matchwright').get<number>('timeLimit') || undefined;
}

export function stability(): Stability | undefined {
  const chosen = vscode.workspace.getConfiguration('matchwright').get<string>('stability');
  return STABILITIES.find((each) => each === chosen);
}

export function lettersSayUnranked(): boolean {
  return vscode.workspace.getConfiguration('matchwright').get<boolean>('lettersSayUnranked') === true;
}
