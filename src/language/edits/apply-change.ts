// Turns a change, as plain data, into edits of a file's text that keep its comments and layout.
import type { GroupDraft, JobPair, ListDraft } from '../../model/input/draft';
import type { CoupleWord } from '../../model/market/own-lists';
import type { NamedSubject } from '../../model/market/subject';
import { spell } from '../../model/words/names';
import type { Declared, MatchDocument } from '../assemble';
import { declaring, sliceAt, type Namespace } from '../symbols';
import { listOf, type Span } from '../syntax';
import { appendToList, declareAfter, giveOpenList, setMinimum, setPositions } from './additions';
import { joiningEdits, spellingOutEdit } from './couples';
import { RefusedChange, type Edit } from './edit';
import { removeDeclaration, removeFixedPlace, removeFromList, removeNames } from './removals';
import { renamingEdits } from './renaming';
import { groupWithdrawalEdits, removeMentions, withdrawalEdits } from './withdrawal';

type Side = NamedSubject['side'];

export type Change =
  /** Takes out a job, a single or a couple, with every mention. A partner's name withdraws that partner alone, and a group's its jobs too. */
  | { readonly kind: 'withdraw'; readonly side: Side | 'group'; readonly name: string }
  | { readonly kind: 'rename'; readonly namespace: Namespace; readonly name: string; readonly to: string }
  | { readonly kind: 'set-positions'; readonly job: string; readonly positions: number }
  | { readonly kind: 'set-positions'; readonly group: string; readonly positions: number }
  | { readonly kind: 'set-minimum'; readonly side: 'job' | 'group'; readonly name: string; readonly minimum: number }
  /** Takes out the fixed place of a single or couple. */
  | { readonly kind: 'free-place'; readonly name: string }
  /** Gives the list `*` to a group that has none. */
  | { readonly kind: 'rank-everyone'; readonly group: string }
  /** Adds names to the end of a job's or a single's list, or of the list of the group that ranks for the job. */
  | { readonly kind: 'rank-last'; readonly side: Side; readonly name: string; readonly ranked: readonly string[] }
  /** Makes a couple of two singles, with their lists as its own lists. */
  | { readonly kind: 'join'; readonly names: readonly string[] }
  | { readonly kind: 'add-words'; readonly couple: string; readonly words: readonly CoupleWord[] }
  /** Writes pairs in the place of the word that stands for them. */
  | { readonly kind: 'spell-out'; readonly at: Span; readonly pairs: ListDraft<JobPair> }
  /** Adds a declaration after the last of a side, or else at the end of the file. */
  | { readonly kind: 'declare'; readonly text: string; readonly after?: Side }
  /** Takes a name off every list and out of every block, whether or not it is declared. */
  | { readonly kind: 'remove-mentions'; readonly side: Side; readonly name: string }
  /** Edits that are already worked out, for text that does not parse. */
  | { readonly kind: 'mend'; readonly edits: readonly Edit[] }
  /** These three go by place, since they mend what is repeated or misspelt. */
  | { readonly kind: 'remove-entry' | 'remove-declaration'; readonly at: Span }
  | { readonly kind: 'respell'; readonly at: Span; readonly name: string };

/** The edits count from the document's text and use its line ends. Throws a `RefusedChange`. */
export function applyChange(document: MatchDocument, change: Change): Edit[] {
  const lineEnd = /^[^\n]*\r\n/.test(document.text) ? '\r\n' : '\n';
  return editsOf(document, change).map(({ start, end, text }) => ({
    start,
    end,
    text: change.kind === 'mend' ? text : text.replace(/\r?\n/g, lineEnd),
  }));
}

function editsOf(document: MatchDocument, change: Change): Edit[] {
  switch (change.kind) {
    case 'withdraw':
      if (change.side === 'group') return groupWithdrawalEdits(document, declarationOf(document, 'group', change.name));
      return withdrawalEdits(document, declarationOf(document, change.side, change.name), change.name);
    case 'rename':
      return renamingEdits(document, change, change.to);
    case 'set-positions':
      if ('group' in change) return [setPositions(declarationOf(document, 'group', change.group), change.positions)];
      return [setPositions(declarationOf(document, 'job', change.job), change.positions)];
    case 'set-minimum':
      return setMinimum(declarationOf(document, change.side, change.name), change.minimum);
    case 'free-place':
      return removeFixedPlace(document, declarationOf(document, 'applicant', change.name));
    case 'rank-everyone':
      return [giveOpenList(declarationOf(document, 'group', change.group))];
    case 'rank-last':
      return rankingEdits(document, declarationOf(document, change.side, change.name), change.ranked);
    case 'join':
      return joiningEdits(
        document,
        change.names.map((name) => declarationOf(document, 'applicant', name)),
      );
    case 'add-words':
      return [appendToList(declarationOf(document, 'applicant', change.couple), change.words)];
    case 'spell-out':
      return [spellingOutEdit(document, change.at, change.pairs)];
    case 'declare':
      return [declareAfter(document, change.after && document.declared[change.after].at(-1), change.text)];
    case 'remove-mentions':
      return removeMentions(document, { side: change.side, names: [change.name] });
    case 'remove-entry':
      return removeFromList(document, change.at);
    case 'remove-declaration':
      return [removeDeclaration(document, sliceAt(document, change.at.start))];
    case 'mend':
      return [...change.edits];
    case 'respell':
      return [{ ...change.at, text: spell(change.name) }];
  }
}

/** No one is both ranked and excepted. */
function rankingEdits(document: MatchDocument, owner: Declared, names: readonly string[]): Edit[] {
  const ranksForOwner = ({ declaration }: Declared): boolean => {
    const { list, jobs } = declaration.draft as GroupDraft;
    return list !== undefined && jobs.includes(owner.declaration.draft.name);
  };
  const group = owner.declaration.kind === 'job' ? document.declared.group.find(ranksForOwner) : undefined;
  const list = group && listOf(group.declaration);
  const added = names.filter(
    (name) => !list || (!list.ranks.includes(name) && (!list.open || list.except?.includes(name))),
  );
  return [
    ...(added.length > 0 ? [appendToList(group ?? owner, added.map(spell))] : []),
    ...(group ? [owner, group] : [owner]).flatMap((each) => removeNames(document, each, 'except', names)),
  ];
}

function declarationOf(document: MatchDocument, side: Side | 'group', name: string): Declared {
  const declared = declaring(document, { namespace: side === 'applicant' ? 'people' : side, name });
  if (declared) return declared;
  throw new RefusedChange(`There is no ${side === 'applicant' ? 'person or couple' : side} named ${spell(name)}.`);
}
