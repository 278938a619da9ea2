// Turns a change, as plain data, into edits of a file's text that keep its comments and layout.
import type { NamedSubject } from '../../model/market/subject';
import { spell } from '../../model/words/names';
import type { Declared, MatchDocument } from '../assemble';
import { declaring, sliceAt, type Namespace } from '../symbols';
import type { Span } from '../syntax';
import { appendToList, declareAfter, setPositions } from './additions';
import { RefusedChange, type Edit } from './edit';
import { removeDeclaration, removeFromList } from './removals';
import { renamingEdits } from './renaming';
import { removeMentions, withdrawalEdits } from './withdrawal';

type Side = NamedSubject['side'];

export type Change =
  /** Takes out a job, a single or a couple, with every mention. A partner's name withdraws that partner alone. */
  | { readonly kind: 'withdraw'; readonly side: Side; readonly name: string }
  | { readonly kind: 'rename'; readonly namespace: Namespace; readonly name: string; readonly to: string }
  | { readonly kind: 'set-positions'; readonly job: string; readonly positions: number }
  /** Adds names to the end of a job's or a single's list. */
  | { readonly kind: 'rank-last'; readonly side: Side; readonly name: string; readonly ranked: readonly string[] }
  /** Adds a declaration after the last of a side, or else at the end of the file. */
  | { readonly kind: 'declare'; readonly text: string; readonly after?: Side }
  /** Takes a name off every list and out of every block, whether or not it is declared. */
  | { readonly kind: 'remove-mentions'; readonly side: Side; readonly name: string }
  /** These three go by place, since they mend what is repeated or misspelt. */
  | { readonly kind: 'remove-entry' | 'remove-declaration'; readonly at: Span }
  | { readonly kind: 'respell'; readonly at: Span; readonly name: string };

/** The edits count from the document's text and use its line ends. Throws a `RefusedChange`. */
export function applyChange(document: MatchDocument, change: Change): Edit[] {
  const lineEnd = /^[^\n]*\r\n/.test(document.text) ? '\r\n' : '\n';
  return editsOf(document, change).map(({ start, end, text }) => ({
    start,
    end,
    text: text.replace(/\r?\n/g, lineEnd),
  }));
}

function editsOf(document: MatchDocument, change: Change): Edit[] {
  switch (change.kind) {
    case 'withdraw':
      return withdrawalEdits(document, declarationOf(document, change.side, change.name), change.name);
    case 'rename':
      return renamingEdits(document, change, change.to);
    case 'set-positions':
      return [setPositions(declarationOf(document, 'job', change.job), change.positions)];
    case 'rank-last':
      return [appendToList(declarationOf(document, change.side, change.name), change.ranked.map(spell))];
    case 'declare':
      return [declareAfter(document, change.after && document.declared[change.after].at(-1), change.text)];
    case 'remove-mentions':
      return removeMentions(document, { side: change.side, names: [change.name] });
    case 'remove-entry':
      return removeFromList(document, change.at);
    case 'remove-declaration':
      return [removeDeclaration(document, sliceAt(document, change.at.start))];
    case 'respell':
      return [{ ...change.at, text: spell(change.name) }];
  }
}

function declarationOf(document: MatchDocument, side: Side, name: string): Declared {
  const declared = declaring(document, { namespace: side === 'job' ? side : 'people', name });
  if (declared) return declared;
  throw new RefusedChange(`There is no ${side === 'job' ? side : 'person or couple'} named ${spell(name)}.`);
}
