import type { EarlierResult } from '../model/market/earlier';
import type { Move } from '../model/market/moves';
import type { ExtraPositions } from '../model/market/positions';
import type { Judgement } from '../model/market/stability';
import type { GoalStanding } from '../solve/goals/standing';
import type { SearchResult } from '../solve/search-result';
import { clashJson } from './clash';
import { moverJson, uncountedJson } from './closest';
import { judgementJson, type SolvedMatching } from './json';
import { loopJson } from './loops';
import { extraJson, repairJson } from './repair';

// A search's result as its callers see it, and the JSON that is derived from that.

export interface SolveOutcome {
  /** About the market with the `agreed` positions. */
  readonly result: SearchResult;
  /** Its market has the `extra` positions. */
  readonly judgement: Judgement;
  /** Those that were added before the search: on request, or for an earlier result. */
  readonly agreed: ExtraPositions;
  /** Those and a repair's. Only where there are any, or they were allowed and the matching is stable. */
  readonly extra?: ExtraPositions;
  /** The names of the jobs that must not get one. */
  readonly ruledOut: readonly string[];
  /** The goals in order. Empty unless the matching is stable. */
  readonly objectives: readonly GoalStanding[];
  readonly earlier?: EarlierResult;
  /** Compared with the earlier result or, without one, with the PI-Algorithm's matching. */
  readonly moves: readonly Move[];
  /** Whether there are other stable matchings, if that is known. */
  readonly several?: boolean;
  /** Why the search ended early, if it did, in words that follow "because". */
  readonly stopped?: string;
  /** The seed of the draw, if there was one. */
  readonly draw?: string;
  /** Where the written order or a lottery settled the ties: how many a stable matching can place with them, if that is more. */
  readonly placeable?: number;
  /** What was taken over from the earlier result. */
  readonly remarks?: readonly string[];
}

export function areGoalsProven({ objectives }: Pick<SolveOutcome, 'objectives'>): boolean {
  return objectives.every(({ isProven }) => isProven);
}

/** The one field `optimal` speaks of whatever the kind of result was chosen for. */
export function isOptimal(outcome: Pick<SolveOutcome, 'result' | 'objectives'>): boolean {
  const { result } = outcome;
  if (result.kind === 'repaired') return result.repair.isFewest;
  return result.kind === 'stable' ? areGoalsProven(outcome) : result.kind === 'none' && result.hasFewestCoalitions;
}

export function solutionJson(outcome: SolveOutcome): SolvedMatching {
  const { result, extra, judgement, moves, earlier, several, stopped } = outcome;
  const { exists, repair, loops, blame, clash } = result;
  const { market } = judgement;
  const objectives = outcome.objectives.map(({ name, value, bound, profile, isProven }) => ({
    ...{ name, value, bound },
    ...(profile && { profile: [...profile], proven: isProven }),
  }));
  const couples = blame?.couples.map((couple) => market.applicantNames[couple]) ?? [];
  return {
    exists,
    optimal: isOptimal(outcome),
    ...judgementJson(judgement),
    ...(objectives.length > 0 && { objective: { ...objectives[0] }, objectives }),
    ...(blame && { blame: { couples, minimal: blame.minimal } }),
    ...(clash && { clash: clashJson(market, clash) }),
    ...(outcome.placeable !== undefined && { placeable: outcome.placeable }),
    ...(extra && extraJson(judgement, extra)),
    ...(repair && result.kind !== 'repaired' && { repair: repairJson(market, repair) }),
    ...(loops && { loops: loops.map((loop) => loopJson(market, loop)) }),
    ...(several !== undefined && { several }),
    moved: moves.map((move) => ({
      applicant: market.applicantNames[move.applicant],
      from: [...move.from],
      to: [...move.to],
      ...(earlier && moverJson(judgement, earlier, move)),
    })),
    ...(earlier && uncountedJson(judgement, earlier)),
    ...(stopped && { stopped }),
  };
}
