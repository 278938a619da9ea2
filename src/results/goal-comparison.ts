import { range } from '../model/market/market';
import { count, figure, listed, ordinal } from '../model/words/english';
import { GOAL_PRESETS, type PresetName } from '../solve/goals/presets';
import { tableLines } from './table';

// What each list of goals gives, side by side.

/** "80 1st, 30 2nd, 2 none of their choices and 5 unplaced", from a `choiceProfile`. */
export function profileText(profile: readonly number[]): string {
  const parts = profile.flatMap((people, at) =>
    people > 0 ? `${figure(people)} ${choiceWords(profile.length, at)}` : [],
  );
  return listed(parts, 12) || 'no one';
}

const choiceWords = (length: number, at: number): string =>
  at === length - 1
    ? 'unplaced'
    : at === length - 2
      ? 'with none of their choices'
      : `with their ${ordinal(at + 1)} choice`;

export interface GoalsOutcome {
  readonly preset: PresetName;
  /** As `choiceProfile` gives it. Absent where no stable matching was found. */
  readonly profile?: readonly number[];
  readonly isProven: boolean;
  /** How many positions that needs more. */
  readonly extraPositions: number;
}

/** A row for each choice that anyone gets, and a column for each outcome. */
export function comparisonRows(outcomes: readonly GoalsOutcome[]): { title: string; counts: (number | undefined)[] }[] {
  const length = outcomes.find(({ profile }) => profile)?.profile?.length ?? 0;
  const titleOf = (at: number): string =>
    at === length - 1 ? 'Unplaced' : at === length - 2 ? 'None of their choices' : `${ordinal(at + 1)} choice`;
  return range(0, length)
    .map((at) => ({ title: titleOf(at), counts: outcomes.map(({ profile }) => profile?.[at]) }))
    .filter(({ counts }, at) => at === length - 1 || counts.some(Boolean));
}

export function goalComparisonLines(outcomes: readonly GoalsOutcome[]): string[] {
  const goalsOf = ({ preset }: GoalsOutcome): string => GOAL_PRESETS[preset].optimize.join(',');
  const rows = comparisonRows(outcomes).map(({ title, counts }) => [
    title,
    ...counts.map((people) => (people === undefined ? '—' : figure(people))),
  ]);
  const standing = ({ profile, isProven, extraPositions }: GoalsOutcome): string => {
    if (!profile) return ' No stable matching was found.';
    const extra = extraPositions > 0 ? ` It needs ${count(extraPositions, 'extra position')}.` : '';
    return `${isProven ? '' : ' Not proven best.'}${extra}`;
  };
  return [
    ...tableLines(['People', ...outcomes.map(goalsOf)], rows),
    '',
    ...outcomes.map((outcome) => `${goalsOf(outcome)}: ${GOAL_PRESETS[outcome.preset].label}.${standing(outcome)}`),
  ];
}
