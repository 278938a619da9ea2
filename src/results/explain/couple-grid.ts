// Lays a couple's pairs out with one partner's jobs against the other's, and tells what became of each.
import type { ApplicantId, JobId, OptionId } from '../../model/market/ids';
import { membersOf, NONE, optionsOf } from '../../model/market/market';
import { isBlocking, isPreferred, type Judgement } from '../../model/market/stability';
import { explainOption } from './explain';

export interface GridCell {
  readonly option: OptionId;
  /** `spare` is no better than the held pair. A pair that is `refused` by neither job is ruled out by a rule. */
  readonly fate: 'held' | 'blocking' | 'refused' | 'spare';
  /** For each partner, whether their job refuses. */
  readonly refusals: readonly boolean[];
}

export interface CoupleGrid {
  /** Each partner's jobs: their own list, then the others in the order of the pairs, and NONE last if a pair has it. */
  readonly jobs: readonly (readonly JobId[])[];
  /** By the first partner's job and the second's. A pair that is not listed has none. */
  readonly cells: readonly (readonly (GridCell | undefined)[])[];
  /** How many pairs lie outside it. */
  readonly hidden: number;
}

const MOST_JOBS = 40;

export function coupleGrid(judgement: Judgement, couple: ApplicantId): CoupleGrid {
  const { market, matching } = judgement;
  const options = optionsOf(market, couple);
  const jobAt = (option: OptionId, half: number): JobId => market.optionJobs[2 * option + half];
  const jobs = [0, 1].map((half) => {
    const all = new Set([
      ...(market.shortForms?.[couple]?.own[half].jobs ?? []),
      ...options.map((option) => jobAt(option, half)),
    ]);
    const hasNone = all.delete(NONE);
    const held = matching[market.memberStart[couple] + half];
    return [...[...all].filter((job, at) => at < MOST_JOBS || job === held), ...(hasNone ? [NONE] : [])];
  });
  const cells = jobs[0].map(() => jobs[1].map((): GridCell | undefined => undefined));
  let hidden = 0;
  for (const option of options) {
    const [row, column] = jobs.map((own, half) => own.indexOf(jobAt(option, half)));
    if (row < 0 || column < 0) hidden++;
    else cells[row][column] = cellOf(judgement, option);
  }
  return { jobs, cells, hidden };
}

function cellOf(judgement: Judgement, option: OptionId): GridCell {
  const { market, heldOption } = judgement;
  const couple = market.applicantOfOption[option];
  const plainly = (fate: GridCell['fate']): GridCell => ({ option, fate, refusals: [false, false] });
  if (heldOption[couple] === option) return plainly('held');
  if (isBlocking(judgement, option)) return plainly('blocking');
  if (!isPreferred(judgement, option)) return plainly('spare');
  const { answers } = explainOption(judgement, option);
  const refusals = membersOf(market, couple).map((partner) =>
    answers.some(({ person, answer }) => person === partner && answer !== 'takes'),
  );
  return { option, fate: 'refused', refusals };
}
