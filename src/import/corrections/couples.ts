// Joins two singles as a couple.
import type { ApplicantDraft, SingleDraft } from '../../model/input/draft';
import { joinedLists } from '../../model/input/short-draft';
import type { CoupleWord } from '../../model/market/own-lists';
import type { Traced, TracedDraft } from './traced-draft';

/** Gives why they cannot be one, if so. */
export function joinCouple(
  market: TracedDraft,
  partners: readonly Traced<ApplicantDraft>[],
  words: readonly CoupleWord[],
): string | undefined {
  const [first, second] = partners;
  if (first === second || partners.some(({ draft }) => draft.members)) return 'one of them is in a couple already';
  if (!partners.every((each) => market.applicants.includes(each)))
    return 'one of them has withdrawn, or has another partner';
  const [one, other] = partners.map(({ draft }) => draft as SingleDraft);
  if ((one.fixed === undefined) !== (other.fixed === undefined)) return 'only one of them has a fixed place';
  const areNear = (...jobs: string[]): boolean =>
    market.groups.some(({ draft }) => jobs.every((job) => draft.jobs.includes(job)));
  const isNear = one.ranks.some((job) => other.ranks.some((its) => job === its || areNear(job, its)));
  const list = joinedLists([one, other], words);
  if (!isNear && words.every((word) => word === 'together'))
    return 'their lists have no job or group in common, so they stay two singles';
  first.draft = {
    ...{ name: `${one.name}+${other.name}`, members: [one.name, other.name], ...list },
    fixed: one.fixed === undefined ? undefined : ([one.fixed, other.fixed as string] as const),
  };
  Object.assign(first, { from: [...first.from, ...second.from], entries: [] });
  market.applicants = market.applicants.filter((each) => each !== second);
  return undefined;
}
