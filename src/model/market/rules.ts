// A market's rules: groups of jobs, minimum sizes and fixed places.
import { groupOf } from './groups';
import type { ApplicantId, GroupId, JobId } from './ids';
import { NONE, type MarketLists } from './market';
import type { Rules } from './rule-columns';

/** In `fixedJobs`, someone whose place is not fixed. */
export const FREE = -2;

type Ruled = Pick<MarketLists, 'rules'>;

/** A group that is only a place is no rule. */
export function hasRules(market: Ruled): boolean {
  return hasGroupRules(market) || hasMinimums(market) || hasFixed(market) || hasExceptions(market);
}

/** Whether a group has a cap or ranks. */
export function hasGroupRules({ rules }: Ruled): boolean {
  const isSet = (value: number): boolean => value !== NONE;
  return rules !== undefined && (rules.groupPositions.some(isSet) || rules.rankingGroup.some(isSet));
}

/** Whether a job or a group has one. */
export function hasMinimums({ rules }: Ruled): boolean {
  return rules !== undefined && [rules.minimums, rules.groupMinimums].some((each) => each.some(Boolean));
}

export function hasFixed({ rules }: Ruled): boolean {
  return rules !== undefined && rules.fixedJobs.some((job) => job !== FREE);
}

export function hasExceptions({ rules }: Ruled): boolean {
  return (rules?.jobExcept ?? rules?.groupExcept ?? rules?.singleExcept) !== undefined;
}

export function jobsOfGroup({ groupStart, groupJobs }: Rules, group: GroupId): JobId[] {
  return groupOf<GroupId, JobId>({ start: groupStart, items: groupJobs }, group);
}

/** The jobs for which a single's `*` does not stand. */
export function jobsExcepted({ rules }: Ruled, single: ApplicantId): JobId[] {
  return rules?.singleExcept ? groupOf(rules.singleExcept, single) : [];
}

/** The rules with something else in the place of each column. */
export type RulesWith<Value, Of = Rules> = {
  readonly [Key in keyof Of]: Key extends 'groupNames'
    ? Of[Key]
    : NonNullable<Of[Key]> extends { length: number }
      ? Value
      : RulesWith<Value, NonNullable<Of[Key]>>;
};

/** Columns are converted in the order of their names. */
export function mapColumns<To>(
  rules: Rules | RulesWith<readonly number[]>,
  convert: (column: ArrayLike<number>) => To,
): RulesWith<To> {
  const mapped = (part: object): object =>
    Object.fromEntries(
      Object.entries(part as Record<string, object | undefined>)
        .sort(([one], [other]) => (one < other ? -1 : 1))
        .map(([key, value]) => {
          if (!value || key === 'groupNames') return [key, value];
          return [key, 'length' in value ? convert(value as ArrayLike<number>) : mapped(value)];
        }),
    );
  return mapped(rules) as RulesWith<To>;
}
