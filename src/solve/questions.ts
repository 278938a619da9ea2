import { totalOf } from '../model/market/positions';
import { placedCount } from '../model/market/stability';
import { count, figure } from '../model/words/english';
import { ANNEALING, NEAR_EARLIER } from './annealing/methods';
import { atMost, SECOND, shareOf, type Budget } from './budget';
import { LAST_RESHUFFLE, RELAXATION, RESHUFFLING, SETTLED_FLOW } from './flow/methods';
import type { Gate } from './gate';
import { earlierOf } from './goals/goals';
import { CLASH, KEEPING_RULES } from './integer/clash';
import { INTEGER_DRAW, INTEGER_OPTIMUM } from './integer/methods';
import { isOpenEnded, type Method } from './method';
import { GRANTING, TRIMMING, WALKING } from './moves/methods';
import { OVERFLOW, OVERFLOW_AS_OFFERED, WITHDRAWING, WITHDRAWING_MEANWHILE } from './overflow/methods';
import { QUOTAS } from './overflow/quotas';
import { PI_ALGORITHM } from './pi-method';
import type { SearchProblem } from './problem';
import { BEST_PROPOSALS, CLOSING, PROPOSALS } from './proposals/methods';
import { REDUCED_BOUNDS, REDUCTION } from './reduction/methods';
import { BEST_REPAIR } from './repair/best-repair';
import { TRYING_FEWER } from './repair/fewest-positions';
import { STANDING_OFFER } from './repair/standing-offer';
import { BLAMING, SAT_COALITIONS, SAT_EXISTENCE, SAT_OPTIMUM, SAT_SEMI_STABLE } from './sat/methods';

// The questions of a search in their order, each with its budget and its methods. It searches first and proves second.

export interface Question {
  readonly isOpen: (gate: Gate, problem: SearchProblem) => boolean;
  readonly budget: (whole: Budget, problem: SearchProblem) => Budget;
  /** In the order of their turns. */
  readonly methods: readonly Method[];
  readonly progress: (gate: Gate) => string;
  /** If it stays open, the result says why. */
  readonly reportsStop?: true;
}

/** Without a deadline, the goals get about this many seconds of work wherever a proof may be out of reach. */
export const USUAL_SECONDS = 10;

/** A deadline takes the place of every limit on effort. */
function usually(seconds: number, whole: Budget): Budget {
  return atMost(whole, whole.deadline < Infinity ? Infinity : seconds * SECOND);
}

function forGoals(whole: Budget, { market, endsByItself }: SearchProblem): Budget {
  return endsByItself || isOpenEnded(market) ? usually(USUAL_SECONDS, whole) : whole;
}

function searching({ repair }: Gate): string {
  return `Searching${repair ? `; stable so far with ${count(totalOf(repair.extra), 'extra position')}` : ''}`;
}

function improving({ stable }: Gate): string {
  const soFar = stable && `; one so far places ${figure(placedCount(stable))} of ${figure(stable.matching.length)}`;
  return `Looking for the best stable matching${soFar ?? ''}`;
}

const needsWayOut: Question['isOpen'] = (gate, { onlyStable }) =>
  !gate.stable && !onlyStable && !gate.facts.clash && !gate.facts.breaksRules;
const needsCoalitions: Question['isOpen'] = (gate, problem) =>
  needsWayOut(gate, problem) && !(problem.extraPositions && gate.repair);

export const QUESTIONS: readonly Question[] = [
  {
    isOpen: (gate) => !gate.stable && !gate.facts.isRefuted,
    budget: (whole, { endsByItself }) => (endsByItself ? usually(2 * USUAL_SECONDS, whole) : whole),
    methods: [
      ...[PI_ALGORITHM, WITHDRAWING_MEANWHILE, OVERFLOW, OVERFLOW_AS_OFFERED],
      ...[PROPOSALS, QUOTAS, SETTLED_FLOW, KEEPING_RULES],
      ...[REDUCTION, SAT_EXISTENCE],
    ],
    progress: searching,
    reportsStop: true,
  },
  {
    isOpen: ({ facts, nearest }) => facts.isRefuted === true && !nearest && !facts.clash,
    budget: (whole) => usually(USUAL_SECONDS, whole),
    methods: [CLASH],
    progress: () => 'Looking for rules that clash',
  },
  {
    isOpen: needsWayOut,
    budget: (whole) => whole,
    methods: [GRANTING, TRYING_FEWER, STANDING_OFFER],
    progress: (gate) =>
      gate.facts.isRefuted ? 'None is stable. Looking for the fewest extra positions' : searching(gate),
  },
  { isOpen: needsCoalitions, budget: (whole) => whole, methods: [WITHDRAWING, TRIMMING], progress: searching },
  {
    // A repair that is only offered should move few people too.
    isOpen: (gate, problem) =>
      needsWayOut(gate, problem) && gate.criteria.length > 0 && (problem.extraPositions || !!earlierOf(problem.goals)),
    budget: forGoals,
    methods: [BEST_REPAIR],
    progress: improving,
  },
  {
    isOpen: (gate) => gate.stable !== undefined && !gate.isOptimal,
    budget: forGoals,
    methods: [
      ...[BEST_PROPOSALS, REDUCED_BOUNDS, NEAR_EARLIER, RELAXATION],
      ...[CLOSING, RESHUFFLING, ANNEALING, SAT_OPTIMUM, INTEGER_OPTIMUM],
    ],
    progress: improving,
    reportsStop: true,
  },
  {
    // With strict lists, the order of the tickets has done all that the draw does.
    isOpen: (gate, { market }) =>
      gate.stable !== undefined && gate.isDrawn && isOpenEnded(market) && !gate.facts.isDrawSettled,
    budget: (whole) => atMost(whole, USUAL_SECONDS * SECOND),
    methods: [INTEGER_DRAW, LAST_RESHUFFLE],
    progress: () => 'Drawing among equally good matchings',
  },
  {
    isOpen: (gate, problem) => needsCoalitions(gate, problem) && !(gate.facts.isRefuted && gate.hasFewestCoalitions),
    budget: (whole) => usually(8, shareOf(whole, 0.8)),
    methods: [SAT_SEMI_STABLE, WALKING, SAT_COALITIONS],
    progress: (gate) => `${gate.facts.isRefuted ? 'None is stable. ' : ''}Looking for the fewest coalitions`,
  },
  {
    isOpen: (gate, problem) => needsCoalitions(gate, problem) && gate.facts.isRefuted === true,
    budget: (whole) => usually(4, whole),
    methods: [BLAMING],
    progress: () => 'None is stable. Looking for the reason',
  },
];
