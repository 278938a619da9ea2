// What the import view shows at one moment, and what it asks of its host.
import type { Correction } from '../../import/corrections/correction';
import type { Answers } from '../../import/decision';
import type { ImportPreview } from './import-preview';

export interface ImportState {
  readonly files: readonly string[];
  /** Ahead of the preview's while the tables are being read. */
  readonly answers: Answers;
  /** Likewise. Absent until a stored reading has given its own. */
  readonly corrections?: readonly Correction[];
  readonly preview?: ImportPreview;
  /** What is being done. Meanwhile the preview is the earlier one. */
  readonly progress?: string;
  /** Why there is no preview of these files and answers. */
  readonly obstacle?: string;
}

export type ImportAction =
  | { readonly kind: 'addFile' | 'cancel' | 'retry' | 'forgetAnswers' | 'accept' }
  | { readonly kind: 'removeFile'; readonly file: number }
  /** The whole list, as it is to be. */
  | { readonly kind: 'correct'; readonly corrections: readonly Correction[] }
  | { readonly kind: 'answer'; readonly id: string; readonly value: string };

export interface ToImportView {
  readonly state: ImportState;
  readonly acceptLabel: string;
}

export type FromImportView = ImportAction | { readonly kind: 'ready' };

/** Turning a table makes other columns and rows, so what was said of the old ones is dropped. */
export function withAnswer(answers: Answers, id: string, value: string): Answers {
  const turned = /^transposed:(\d+)$/.exec(id)?.[1];
  const isOutdated = (other: string): boolean => /^(?!holds:)[^:]+:(\d+)/.exec(other)?.[1] === turned;
  const kept = Object.entries(answers).filter(([other]) => turned === undefined || !isOutdated(other));
  return { ...Object.fromEntries(kept), [id]: value };
}

/** Whether the market may be taken: it is of the present answers, and has neither errors nor doubts. */
export function isReady({ preview, progress, obstacle }: ImportState): boolean {
  if (!preview?.account || progress !== undefined || obstacle !== undefined) return false;
  return preview.decisions.every(({ status }) => status !== 'doubtful');
}
