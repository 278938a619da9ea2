// Carries out the page's search with the operation `solve`, and makes of its outcome what the page shows.
import type { Surroundings } from '../../../app/operations/operation';
import { underDefinition } from '../../../app/operations/reading';
import { solve, solvedResult, type Solved } from '../../../app/operations/solve';
import { sceneOfResult } from '../../../app/publish/result';
import { STOPS } from '../../../app/tasks/run-task';
import type { Work } from '../../../app/tasks/work';
import { readEarlierResult } from '../../../import/read';
import { withLottery } from '../../../model/lottery/with-lottery';
import { areGoalsProven } from '../../../results/solve-outcome';
import { modelOf } from '../../../ui/panel/model';
import type { Found, Search } from '../calls';
import { GOALS } from '../goals';
import type { KeptMarket } from './reading';

export function search({ loaded }: KeptMarket, request: Search, work: Work): Promise<Solved> | Solved {
  const { goal, closestTo, breakTies, stability, keepsPositions, fixedPositions, timeLimit } = request;
  const defined = underDefinition(loaded, stability);
  const given = breakTies === undefined ? defined : withLottery(defined, breakTies);
  const file = typeof closestTo === 'object' ? closestTo : undefined;
  const options = {
    optimize: GOALS[goal].optimize,
    closestTo: typeof closestTo === 'object' ? closestTo.name : closestTo,
    // Allowing positions at once makes the offer the very matching that accepting it gives.
    extraPositions: !keepsPositions,
    fixedPositions,
    timeLimit,
  };
  const openEarlier: Surroundings['openEarlier'] = async () => file && readEarlierResult(file, given, () => {});
  return solve.perform(given, options, { ...work, endsByItself: true, openEarlier });
}

export function foundOf(id: number, search: Search, outcome: Solved, title: string): Found {
  const { result, stopped, agreed, judgement } = outcome;
  const { exists, loops = [], repair } = result;
  // The page says for itself what to do about trouble.
  const scene = sceneOfResult({ ...solvedResult(outcome), trouble: undefined }, title);
  return {
    ...{ id, search, exists, loops, agreed },
    model: modelOf(scene),
    stopped: stopped ?? (result.stop && STOPS[result.stop]),
    extra: result.kind === 'repaired' ? result.repair.extra : [],
    isFewest: repair?.isFewest ?? true,
    isBest: judgement.verdict === 'stable' && areGoalsProven(outcome),
    findings: scene.notes ?? [],
    changes: scene.changes,
  };
}
