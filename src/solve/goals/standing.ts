import type { Judgement } from '../../model/market/stability';
import { choiceProfile } from './choices';
import { leastLossAlone, lossOf } from './criterion';
import { goalOf, type Goal, type NamedObjective, type Objective } from './goals';

// How a stable matching stands on each goal.

export interface GoalStanding extends Omit<Goal, 'criteria' | 'value'> {
  readonly name: NamedObjective | 'moved';
  readonly value: number;
  /** The best value not ruled out among stable matchings with this one's values for the earlier goals. */
  readonly bound: number;
  readonly isProven: boolean;
  /** As `choiceProfile` gives it, for a goal that is about that. */
  readonly profile?: readonly number[];
}

/** `bounds` are a search's, by criterion. Plain data. */
export function goalStandings(
  judgement: Judgement,
  goals: readonly Objective[],
  bounds: readonly number[] = [],
): GoalStanding[] {
  let next = 0;
  return goals.map((objective) => {
    const { criteria, value, ...words } = goalOf(objective);
    const own = criteria(judgement.market);
    const losses = own.map((criterion) => lossOf(criterion, judgement));
    const least = own.map((criterion) => bounds[next++] ?? leastLossAlone(judgement.market, criterion));
    return {
      ...words,
      name: typeof objective === 'string' ? objective : 'moved',
      value: value(losses, judgement.market),
      bound: value(least, judgement.market),
      profile: words.hasProfile && choiceProfile(judgement),
      isProven: losses.every((loss, at) => loss <= least[at]),
    };
  });
}
