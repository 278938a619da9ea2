import { freeMarket, withFixedPlaces, withoutFixedPlaces } from '../model/market/fixed';
import type { OptionId } from '../model/market/ids';
import type { BrokenRule } from '../model/market/keeping';
import { emptyMatching, NONE, type Market, type Matching } from '../model/market/market';
import type { ExtraPositions } from '../model/market/positions';
import { placesOf, rearranged } from '../model/market/rearrange';
import { judge } from '../model/market/stability';
import { lossOf } from './goals/criterion';
import { criteriaOf } from './goals/goals';
import type { PresentedProblem, SearchProblem } from './problem';
import type { SearchResult } from './search-result';

// Presents a problem to the methods, and turns what they find back into its own terms.

export interface Presentation {
  readonly problem: PresentedProblem;
  readonly restored: (result: SearchResult) => SearchResult;
}

export function presented(given: SearchProblem): Presentation {
  const ordered = inDrawnOrder(given);
  const free = withoutFixedPeople(ordered.problem);
  return { problem: free.problem, restored: (result) => ordered.restored(free.restored(result)) };
}

function withMatchings(result: SearchResult, change: (matching: Matching) => Matching): SearchResult {
  const { matching, repair } = result;
  const changed = {
    matching: matching && change(matching),
    repair: repair && { ...repair, matching: change(repair.matching) },
  };
  return { ...result, ...changed } as SearchResult;
}

function withoutFixedPeople(problem: PresentedProblem): Presentation {
  const { market: whole, goals, start } = problem;
  const market = freeMarket(whole);
  if (market === whole) return { problem, restored: (result) => result };
  const lossesOf = (of: Market): number[] => {
    const judgement = judge(of, withFixedPlaces(of, emptyMatching(of)));
    return criteriaOf(of, goals).map((criterion) => lossOf(criterion, judgement));
  };
  // The fixed people add the same to every matching's losses.
  const [withThem, without] = [lossesOf(whole), lossesOf(market)];
  return {
    problem: { ...problem, market, whole, start: start && withoutFixedPlaces(whole, start) },
    restored: (result) => ({
      ...withMatchings(result, (matching) => withFixedPlaces(whole, matching)),
      bounds: result.bounds?.map((bound, at) => bound + withThem[at] - without[at]),
    }),
  };
}

function inDrawnOrder(given: SearchProblem): Presentation {
  const { drawnOrder: order, isFixed, start } = given;
  if (!order) return { problem: given, restored: (result) => result };
  const { people, jobs, applicants, groups } = order;
  const { market, formerOption } = rearranged(given.market, order);
  const [personAt, jobAt] = [placesOf(people, people.length), placesOf(jobs, jobs.length)];
  // An earlier result has jobs that have gone, and NONE is no id either.
  const moved = (matching: Matching, from: ArrayLike<number>, to: ArrayLike<number>): Matching =>
    matching.map((_, person) => to[matching[from[person]]] ?? matching[from[person]]);
  const movedExtra = (extra: ExtraPositions, to: ArrayLike<number>): ExtraPositions =>
    extra.map(([job, count]) => [to[job], count] as const).sort(([one], [other]) => one - other);
  const option = (each: OptionId): OptionId => (each === NONE ? NONE : formerOption[each]);
  const former = { job: jobs, group: groups, applicant: applicants };
  const restoredRule = <Rule extends BrokenRule>(rule: Rule): Rule => ({
    ...rule,
    index: former[rule.side][rule.index],
  });
  return {
    problem: {
      ...given,
      market,
      drawnOrder: undefined,
      isDrawn: true,
      goals: given.goals?.map((goal) =>
        typeof goal === 'string' ? goal : { earlier: moved(goal.earlier, people, jobAt) },
      ),
      isFixed: isFixed && Uint8Array.from(jobs, (job) => isFixed[job]),
      added: given.added && movedExtra(given.added, jobAt),
      start: start && moved(start, people, jobAt),
    },
    restored(found) {
      const result = withMatchings(found, (matching) => moved(matching, personAt, jobs));
      const { repair, loops, blame, clash } = result;
      return {
        ...result,
        repair: repair && { ...repair, extra: movedExtra(repair.extra, jobs) },
        blame: blame && {
          ...blame,
          couples: blame.couples.map((each) => applicants[each]).sort((one, other) => one - other),
        },
        clash: clash && { ...clash, rules: clash.rules.map(restoredRule), change: clash.change.map(restoredRule) },
        loops: loops?.map((loop) =>
          loop.map(({ applicant, from, to, job, isPushed }) => ({
            ...{ applicant: applicants[applicant], job: jobs[job], isPushed },
            ...{ from: option(from), to: option(to) },
          })),
        ),
      } as SearchResult;
    },
  };
}
