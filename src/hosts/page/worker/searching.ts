// Carries out the page's search with the operation `solve`, and makes of its outcome what the page shows.
import type { Surroundings } from '../../../app/operations/operation';
import { asRead, type MarketAsRead } from '../../../app/operations/reading';
import { solve } from '../../../app/operations/solve';
import type { SearchWork } from '../../../app/tasks/find-stable';
import type { Work } from '../../../app/tasks/work';
import { readEarlierResult } from '../../../import/read';
import { withLottery } from '../../../model/lottery/with-lottery';
import { withStability } from '../../../model/market/market';
import { spell } from '../../../model/words/names';
import { moverJson, moversSummary, uncountedSentences } from '../../../results/closest';
import { solutionLabel, solutionSentences, type SolveOutcome } from '../../../results/solution';
import { modelOf } from '../../../ui/panel/model';
import { labelled, type Scene, sceneLists, sceneLottery } from '../../../ui/panel/scene';
import type { Changes, Found, Search } from '../calls';
import { GOALS } from '../goals';
import type { KeptMarket } from './reading';

export interface KeptResult {
  readonly title: string;
  /** As it was searched: after any lottery, and without extra positions. */
  readonly given: MarketAsRead;
  readonly outcome: SolveOutcome;
}

export async function search({ title, loaded }: KeptMarket, request: Search, work: Work): Promise<KeptResult> {
  const { goal, closestTo, breakTies, stability, keepsPositions, fixedPositions, timeLimit } = request;
  const defined = { ...loaded, market: withStability(loaded.market, stability) };
  const given = asRead(breakTies === undefined ? defined : withLottery(defined, breakTies), { breakTies });
  const file = typeof closestTo === 'object' ? closestTo : undefined;
  const around: Surroundings & SearchWork = {
    ...work,
    limitsGoals: true,
    openEarlier: async () => file && (await readEarlierResult(file, given, () => {})),
  };
  const options = {
    optimize: GOALS[goal].optimize,
    closestTo: typeof closestTo === 'object' ? closestTo.name : closestTo,
    fixedPositions,
    timeLimit,
  };
  const attempt = async (extraPositions: boolean): Promise<SolveOutcome> =>
    solve.perform(given, { ...options, extraPositions }, around);

  // Allowing positions at once makes the offer the very matching that accepting it gives.
  const first = await attempt(!keepsPositions);
  const isOpen = first.exists === null && !keepsPositions && !fixedPositions && !work.signal?.aborted;
  if (!isOpen) return { title, given, outcome: first };
  // That search tries only briefly to do without them.
  const thorough = await attempt(false);
  const outcome =
    thorough.exists || !first.extra ? thorough : { ...first, exists: thorough.exists, stopped: thorough.stopped };
  return { title, given, outcome };
}

export function sceneOf({ title, given, outcome }: KeptResult): Scene {
  const { market, matching } = outcome.judgement;
  return {
    title,
    lists: sceneLists(market),
    lottery: given.lottery && sceneLottery(given.lottery),
    shown: labelled(solutionLabel(outcome), matching),
    others: given.matchings.map((each) => labelled(`Matching ${spell(each.name)}`, each.matching)),
    notes: [...(given.notes ?? []), ...solutionSentences(outcome)],
  };
}

export function foundOf(id: number, search: Search, result: KeptResult): Found {
  const { exists, stopped, extra = [], loops = [], repair, objectives, judgement } = result.outcome;
  const scene = sceneOf(result);
  return {
    id,
    search,
    model: modelOf(scene),
    exists,
    stopped,
    extra,
    isFewest: repair?.isFewest ?? true,
    loops,
    isBest: judgement.verdict === 'stable' && objectives.every(({ value, bound }) => value === bound),
    findings: scene.notes ?? [],
    changes: changesOf(result.outcome),
  };
}

/** So that the rows agree with the summary, in which to leave a job that is off one's list is no gain. */
const EFFECTS = { better: 'gains', worse: 'loses', equal: 'moves', unranked: 'moves' } as const;

function changesOf(outcome: SolveOutcome): Changes | undefined {
  const { judgement, earlier, moves } = outcome;
  return (
    earlier && {
      summary: moversSummary(judgement, earlier, moves),
      moves: moves.map((move) => ({ ...move, effect: EFFECTS[moverJson(judgement, earlier, move).change] })),
      remarks: uncountedSentences(judgement, earlier),
    }
  );
}
