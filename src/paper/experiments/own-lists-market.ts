// Makes a seeded market whose couples have own lists.
import { leftAlone } from '../../model/input/left-alone';
import { loadDraft } from '../../model/input/loaded-market';
import { joinedLists } from '../../model/input/short-draft';
import { toDraft } from '../../model/input/to-draft';
import { NONE, range, type Market } from '../../model/market/market';
import { COUPLE_WORDS } from '../../model/market/own-lists';
import type { MarketShape, Preferences } from './residency-market';

/** Each couple ranks `together > apart > alone`, and each region is a group. `fill` makes a market of preferences. */
export function withOwnLists(
  { ownLists: length = 0 }: MarketShape,
  preferences: Preferences,
  fill: (preferences: Preferences) => Market,
): Market {
  // With each job of either list on its own, the jobs come to rank the right people.
  const coupleList: Preferences['coupleList'] = () => {
    const [firsts, seconds] = preferences.ownLists?.(length) ?? [0, 1].map(() => preferences.singleList(length));
    return [...firsts.map((job) => [job, NONE] as const), ...seconds.map((job) => [NONE, job] as const)];
  };
  const draft = toDraft({ market: fill({ ...preferences, coupleList }), matchings: [] });
  const applicants = draft.applicants.map((each) =>
    each.members ? { ...each, ...joinedLists([leftAlone(each, 0), leftAlone(each, 1)], COUPLE_WORDS) } : each,
  );
  const groups = range(0, preferences.regions ?? 0).map((region) => ({ name: `g${region}`, jobs: [] as string[] }));
  draft.jobs.forEach(({ name }, job) => groups.at(job % groups.length)?.jobs.push(name));
  return loadDraft({ ...draft, applicants, groups }, () => ({ file: 'the generated market' })).market;
}
