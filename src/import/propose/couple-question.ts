// Asks whether partners' rows are pairs or own lists, and shows the first pairs that each answer gives.
import type { Sheet } from '../../formats/tables/sheet';
import type { CoupleDraft, JobPair, MarketDraft } from '../../model/input/draft';
import { Findings } from '../../model/input/findings';
import { MarketError } from '../../model/input/problems';
import { resolveMarket } from '../../model/input/resolve-market';
import { joinedLists } from '../../model/input/short-draft';
import { toDraft } from '../../model/input/to-draft';
import { excerpt } from '../../model/input/values';
import type { CoupleWord } from '../../model/market/own-lists';
import { count } from '../../model/words/english';
import { draftTables, type DraftedTables } from '../apply';
import { findSheet } from '../apply/find-table';
import { newRemarks } from '../apply/table';
import { ALL_WORDS, isHalfOfPairs, PAIRS, wordsOfRows } from '../couple-rows';
import { AnswerIds, type Answers, type Decision, type Proposal } from '../decision';
import type { ColumnReading, Reading } from '../reading';
import { Inquiry } from './inquiry';

const LABELS: Readonly<Record<string, string>> = {
  [PAIRS]: 'Pairs, choice by choice',
  [ALL_WORDS]: 'Own lists: together, else apart, else one alone',
  'together,apart': 'Own lists: together, else apart',
  'together,alone': 'Own lists: together, else one alone',
  together: 'Own lists: only together',
};
const PAIRS_SHOWN = 2;
/** A larger table that `convert` wrote is not read an extra time to look for a reason to doubt it. */
const MOST_CELLS = 60_000;

/** `propose` gives the proposal under other answers, since own lists bring the question of the jobs' places. */
export function withCoupleQuestion(
  sheets: readonly Sheet[],
  given: Proposal,
  answers: Answers,
  propose: (answers: Answers) => Proposal,
): Proposal {
  const table = given.reading.tables.find(({ columns }) => columns.some(marksCouples));
  const sheet = table && findSheet(sheets, given.reading, table);
  if (!table || !sheet || given.misfit) return given;
  const answer = answers[AnswerIds.couples] as string | undefined;
  const isOwnLayout = table.columns[0].title === 'name' && table.columns[1]?.title === 'partner';
  if (isOwnLayout && sheet.rows.length * sheet.rows.width > MOST_CELLS) return given;
  const plain = drafted(sheets, { ...given.reading, couples: undefined });
  const couples = couplesIn(plain?.draft);
  const unequal = couples.find(({ own }) => own);
  if (!plain || couples.length === 0 || (isOwnLayout && !unequal && answer === undefined)) return given;

  const halved = couples.find(({ ranks }) => [0, 1].some((half) => isHalfOfPairs(ranks.map((pair) => pair[half]))));
  const guess = unequal && !halved ? ALL_WORDS : PAIRS;
  const ofOwn = wordsOfRows(answer) ? given : propose({ ...answers, [AnswerIds.couples]: ALL_WORDS });
  const sample = unequal ?? couples.find(({ ranks }) => ranks.length > 1) ?? couples[0];
  const ownDraft = drafted(sheets, ofOwn.reading)?.draft;
  const exampleOf = (value: string): { example?: string } => {
    const words = wordsOfRows(value);
    const pairs = words ? ownDraft && pairsUnder(ownDraft, sample.name, words) : !sample.own && sample.ranks;
    return pairs ? { example: pairsText(pairs) } : {};
  };
  const who = ({ members }: CoupleDraft): string => members.map((name) => `'${excerpt(name)}'`).join(' and ');
  const evidence = halved
    ? `A row of ${who(halved)} repeats a job or has none, as half of each pair may.`
    : unequal
      ? `The rows of ${who(unequal)} differ in length, so they cannot be pairs.`
      : 'Partners who each fill in the same form give their own lists.';
  const inquiry = new Inquiry(answers);
  inquiry.decide({
    id: AnswerIds.couples,
    question: "Are two partners' rows pairs of jobs, or each partner's own list?",
    choices: Object.entries(LABELS),
    labelOf: (value) => wordsOfRows(value) && `Own lists: ${value.replaceAll(',', ', else ')}`,
    guess,
    isOpen: true,
    warning: halved
      ? undefined
      : unequal
        ? "partners' rows differ in length, so they are read as own lists, with together > apart > alone"
        : "partners' rows are read as pairs: their 1st choices together, then their 2nd, and so on",
    reason: `${evidence} The pairs shown are those of ${who(sample)}.`,
    at: { table: sheets.indexOf(sheet), columns: [table.columns.findIndex(marksCouples)] },
  });
  const [decision] = inquiry.decisions;
  const question = { ...decision, choices: decision.choices.map((each) => ({ ...each, ...exampleOf(each.value) })) };
  const proposal = answer === undefined && guess === ALL_WORDS ? ofOwn : given;
  // The places follow from this answer, so their question comes after it.
  const isPlaces = ({ choices }: Decision): boolean => choices[0]?.value === 'group';
  const { decisions } = proposal;
  const at = decisions.findIndex(isPlaces);
  return { ...proposal, decisions: decisions.toSpliced(at < 0 ? decisions.length : at, 0, question) };
}

function marksCouples({ role }: ColumnReading): boolean {
  return role === 'partner' || role === 'couple' || role === 'couple-name';
}

function drafted(sheets: readonly Sheet[], reading: Reading): DraftedTables | undefined {
  try {
    return draftTables(sheets, reading, newRemarks());
  } catch (error) {
    if (error instanceof MarketError) return undefined;
    throw error;
  }
}

function couplesIn(draft?: MarketDraft): CoupleDraft[] {
  return draft?.applicants.filter((each) => each.members !== undefined) ?? [];
}

function pairsUnder(draft: MarketDraft, name: string, words: readonly CoupleWord[]): readonly JobPair[] | undefined {
  const couple = couplesIn(draft).find((each) => each.name === name);
  if (!couple?.own) return undefined;
  const lone = {
    jobs: draft.jobs.map((job) => ({ name: job.name, positions: 1, ranks: [] })),
    groups: draft.groups?.map((group) => ({ name: group.name, jobs: group.jobs })),
    applicants: [{ name, members: couple.members, ...joinedLists(couple.own, words) }],
    matchings: [],
  };
  return couplesIn(toDraft({ ...resolveMarket(lone, new Findings(0)), matchings: [] }))[0].ranks;
}

function pairsText(pairs: readonly JobPair[]): string {
  if (pairs.length === 0) return 'No pair';
  const first = pairs.slice(0, PAIRS_SHOWN).map((pair) => pair.map((job) => excerpt(job ?? 'no job')).join(' + '));
  const rest = pairs.length > PAIRS_SHOWN ? [count(pairs.length - PAIRS_SHOWN, 'more pair')] : [];
  return [...first, ...rest].join(', then ');
}
