// The options that an individually rational matching can give.
import type { Column, Flags, JobId, OptionId } from './ids';
import { isCouple, NONE, type Market } from './market';
import { prefersOption } from './ranks';
import { hasMinimums } from './rules';

export function rationalOptions(market: Market): Flags<OptionId> {
  const { optionJobs, optionStart } = market;
  const rational = market.effective.slice();
  // A minimum may keep a couple from dropping a half.
  if (hasMinimums(market)) return rational;
  // By half and job: the latest option with that job alone, which may be an earlier couple's.
  const alone = [0, 1].map((): Column<JobId, OptionId> => new Int32Array(market.jobNames.length).fill(NONE));
  for (let couple = 0; couple < market.applicantNames.length; couple++) {
    if (!isCouple(market, couple)) continue;
    const start = optionStart[couple];
    for (let option = start; option < optionStart[couple + 1]; option++) {
      const [first, second] = [optionJobs[2 * option], optionJobs[2 * option + 1]];
      if (second === NONE) alone[0][first] = option;
      else if (first === NONE) alone[1][second] = option;
      else if (
        (alone[0][first] >= start && prefersOption(market, alone[0][first], option)) ||
        (alone[1][second] >= start && prefersOption(market, alone[1][second], option))
      )
        rational[option] = 0;
    }
  }
  return rational;
}
