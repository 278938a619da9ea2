// Turns the own lists and words of a draft's couples into a market's options.
import { nearnessOf, spellOutCouple, type Pairs } from '../market/couple-words';
import { NONE, type MarketLists } from '../market/market';
import type { OwnList, ShortForm } from '../market/own-lists';
import { ranksIfTied } from '../market/ranks';
import { figure, ordinal } from '../words/english';
import { spell } from '../words/names';
import type { Directory } from './directory';
import { OWN_LISTS, type CoupleDraft, type ListDraft, type MarketDraft, type Spot } from './draft';
import type { Findings } from './findings';
import { LIMITS } from './limits';

/** `lists` has the written pairs, with their ranks. */
export function withWordsSpelledOut(
  lists: MarketLists,
  { applicants }: MarketDraft,
  directory: Directory,
  findings: Findings,
): MarketLists {
  const shortForms: Record<number, ShortForm> = {};
  const spelled = new Map<number, Pairs>();
  const isNear = nearnessOf(lists);
  const fits = pairBudget(findings);
  applicants.forEach((couple, index) => {
    if (!couple.members || (!couple.own && !couple.words)) return;
    checkWords(couple, index, findings);
    if (!couple.own) return;
    const [first, second] = couple.own.map((list, half) => {
      const at: Spot = { side: 'applicant', index, part: OWN_LISTS[half] };
      return resolveOwnList(list, couple.members[half], at, directory, findings);
    });
    const own = [first, second] as const;
    const jobs = lists.optionJobs.subarray(2 * lists.optionStart[index], 2 * lists.optionStart[index + 1]);
    const words = fits(couple, index) ? (couple.words ?? []) : [];
    const most = LIMITS['ranks in one list'];
    const list = spellOutCouple({ own, words, jobs, tiers: couple.tiers }, isNear, most);
    if (list.ranks.length > most) {
      const cause = `this stands for more than ${figure(most)} ranks in one list, which is the limit; shorten the own lists`;
      findings.add('over-limit', { side: 'applicant', index }, cause);
    }
    shortForms[index] = { own, words: list.words };
    spelled.set(index, list);
  });
  return spelled.size === 0 ? lists : { ...withOptions(lists, spelled), shortForms };
}

/** Tells from the lengths of its own lists whether a couple's words may still be spelled out. */
function pairBudget(findings: Findings): (couple: CoupleDraft, index: number) => boolean {
  const most = LIMITS['pairs that own lists make'];
  let total = 0;
  return ({ own, words }, index) => {
    if (!own || !words?.some(({ word }) => word !== 'alone')) return true;
    const before = total;
    total += own[0].ranks.length * own[1].ranks.length;
    if (before <= most && total > most) {
      const cause = `with this couple, own lists make more than ${figure(most)} pairs, which is the limit; shorten them`;
      findings.add('over-limit', { side: 'applicant', index }, cause);
    }
    return total <= most;
  };
}

function checkWords({ name, members, own, words = [] }: CoupleDraft, index: number, findings: Findings): void {
  words.forEach(({ word }, item) => {
    const at: Spot = { side: 'applicant', index, part: 'words', item };
    const first = words.findIndex((each) => each.word === word);
    if (first < item) {
      findings.add('duplicate-rank', at, () => ({
        message: `${spell(name)} has ${word} twice; the first already stands for all its pairs`,
        related: [{ at: { ...at, item: first }, message: `${word} is first written here` }],
      }));
    } else if (!own && item === 0) {
      const [one, other] = members.map(spell);
      const cause = `${word} makes pairs of the partners' own lists, and ${spell(name)} has none; give each a list, like (${one}: h1 > h2, ${other}: h2 > h3)`;
      findings.add('invalid-couple', at, cause);
    }
  });
}

/** A faulty entry keeps its place as NONE. */
function resolveOwnList(
  { ranks: names, tiers }: ListDraft<string>,
  owner: string,
  list: Spot,
  directory: Directory,
  findings: Findings,
): OwnList {
  let rank = 0;
  const ranks = names.map((_, item) => (item > 0 && tiers && tiers[item] === tiers[item - 1] ? rank : ++rank));
  const firstItem = new Map<string, number>();
  const jobs = names.map((name, item) => {
    const first = firstItem.get(name);
    if (first === undefined) {
      firstItem.set(name, item);
      return directory.jobs.get(name) ?? directory.missingJob(name, { ...list, item }, findings);
    }
    findings.add('duplicate-rank', { ...list, item }, () => ({
      message: `${spell(owner)} ranks ${spell(name)} twice; it is already the ${ordinal(ranks[first])} choice`,
      related: [{ at: { ...list, item: first }, message: `${spell(name)} is first ranked here` }],
    }));
    return NONE;
  });
  return { jobs, ranks };
}

/** The lists with other options for some applicants. */
function withOptions(lists: MarketLists, replaced: ReadonlyMap<number, Pairs>): MarketLists {
  const { optionStart: before } = lists;
  const optionStart = new Int32Array(before.length);
  for (let each = 0; each + 1 < before.length; each++)
    optionStart[each + 1] = optionStart[each] + (replaced.get(each)?.ranks.length ?? before[each + 1] - before[each]);
  const ranks = new Int32Array(optionStart[before.length - 1]);
  const optionJobs = new Int32Array(2 * ranks.length);
  for (let each = 0; each + 1 < before.length; each++) {
    const [list, start] = [replaced.get(each), optionStart[each]];
    optionJobs.set(list?.jobs ?? lists.optionJobs.subarray(2 * before[each], 2 * before[each + 1]), 2 * start);
    for (let place = 0; start + place < optionStart[each + 1]; place++)
      ranks[start + place] = list?.ranks[place] ?? lists.optionRanks?.[before[each] + place] ?? place + 1;
  }
  return { ...lists, optionStart, optionJobs, optionRanks: ranksIfTied(ranks, optionStart) };
}
