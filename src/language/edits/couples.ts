// The edits that make a couple of two singles, and that write out a word's pairs.
import type { CoupleDraft, JobPair, ListDraft, SingleDraft } from '../../model/input/draft';
import { joinedLists } from '../../model/input/short-draft';
import { checkName } from '../../model/input/values';
import { COUPLE_WORDS } from '../../model/market/own-lists';
import { spellJobs } from '../../model/words/names';
import type { Declared, MatchDocument } from '../assemble';
import { layoutFrom } from '../layout';
import { chunksOf, printMarket, unusedName } from '../print';
import type { Span } from '../syntax';
import { RefusedChange, type Edit } from './edit';
import { removeDeclaration } from './removals';
import { commentsIn } from './withdrawal';

const draftsOf = (singles: readonly Declared[]): SingleDraft[] =>
  singles.map(({ declaration }) => declaration.draft as SingleDraft);

export function whyNotACouple(document: MatchDocument, singles: readonly Declared[]): string | undefined {
  const [one, other] = draftsOf(singles);
  if (one === other || singles.some(({ declaration }) => declaration.kind !== 'single'))
    return 'A couple is made of two singles.';
  if (singles.some(({ errors }) => errors.length > 0)) return 'Fix the errors in their declarations first.';
  if ((one.fixed === undefined) !== (other.fixed === undefined)) return 'Only one of them has a fixed place.';
  return checkName(coupleName(document, [one, other])) && 'Their names are too long to name a couple.';
}

function coupleName({ draft }: MatchDocument, partners: readonly SingleDraft[]): string {
  const taken = draft.applicants.flatMap(({ name, members = [] }) =>
    [name, ...members].map((each) => ({ name: each })),
  );
  return unusedName(partners.map(({ name }) => name).join('+'), taken);
}

/** The couple takes the first one's place. Its list leaves out nothing that either asked for. */
export function joiningEdits(document: MatchDocument, singles: readonly Declared[]): Edit[] {
  const fault = whyNotACouple(document, singles);
  if (fault) throw new RefusedChange(fault);
  const [one, other] = draftsOf(singles);
  const couple: CoupleDraft = {
    name: coupleName(document, [one, other]),
    members: [one.name, other.name],
    fixed: one.fixed === undefined ? undefined : [one.fixed, other.fixed as string],
    ...joinedLists(
      [one, other].map((single) => withStarNamed(single, document)),
      COUPLE_WORDS,
    ),
  };
  const lines = [
    ...singles.flatMap(commentsIn),
    printMarket({ jobs: [], applicants: [couple], matchings: [] }).trimEnd(),
  ];
  const [{ offset, declaration }, second] = singles;
  return [
    { start: offset, end: offset + declaration.end, text: lines.join('\n') },
    removeDeclaration(document, second),
  ];
}

/** An own list cannot have `*`, so its jobs become a last tier. */
function withStarNamed(list: ListDraft<string>, { draft }: MatchDocument): ListDraft<string> {
  if (!list.open) return list;
  const named = new Set([...list.ranks, ...(list.except ?? [])]);
  const rest = draft.jobs.map(({ name }) => name).filter((name) => !named.has(name));
  const tiers = list.ranks.map((_, entry) => list.tiers?.[entry] ?? entry);
  return { ranks: [...list.ranks, ...rest], tiers: [...tiers, ...rest.map(() => -1)] };
}

/** The pairs start where the word did, and wrap as the formatter would. */
export function spellingOutEdit({ text }: MatchDocument, word: Span, pairs: ListDraft<JobPair>): Edit {
  const column = word.start - (text.lastIndexOf('\n', word.start) + 1);
  return { ...word, text: layoutFrom(column, chunksOf(pairs, spellJobs)).join('\n') };
}
