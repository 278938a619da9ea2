// Makes a couple's list of its partners' rows, as pairs or as own lists.
import { placeIn } from '../../formats/tables/sheet';
import type { CoupleDraft, JobPair, ListDraft } from '../../model/input/draft';
import { joinedLists } from '../../model/input/short-draft';
import { spell } from '../../model/words/names';
import { ALL_WORDS, isHalfOfPairs, wordsOfRows } from '../couple-rows';
import type { ListDrafts } from './list-drafts';
import type { Choice, RankList, Remarks } from './table';

const CLOSED = "a partner's list";

/** Without `couples`, rows are pairs unless they differ in length. */
export function listOfPartners(
  lists: readonly RankList[],
  choices: Choice[][],
  couples: string | undefined,
  drafts: ListDrafts,
  { note }: Remarks,
): Omit<CoupleDraft, 'name' | 'members'> {
  const cannotBePairs =
    couples === undefined &&
    choices[0].length !== choices[1].length &&
    !choices.some((own) => isHalfOfPairs(own.map(({ name }) => name)));
  const words = wordsOfRows(cannotBePairs ? ALL_WORDS : couples);
  if (!words) {
    const [first, second] = drafts.read(lists, choices, CLOSED);
    return { ranks: first.ranks.map((job, index): JobPair => [job, second.ranks[index]]), tiers: first.tiers };
  }
  if (cannotBePairs) {
    const [{ table, rows }, who] = [lists[1], lists.map(({ name }) => spell(name)).join(' and ')];
    const cause = `the rows of ${who} differ in length, so they are read as own lists, with ${words.join(' > ')}; --couples says how to read all partners' rows`;
    note(placeIn(table.sheet, rows[0], table.names[0]), cause);
  }
  const own = lists.map((list, half) => drafts.read([list], [choices[half]], CLOSED)[0] as ListDraft<string>);
  return joinedLists(own, words);
}
