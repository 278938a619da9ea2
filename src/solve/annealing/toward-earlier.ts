// Breaks a market's ties so that an earlier result suffers least, which gives the search a start near it.
import { strictMarket } from '../../model/lottery/lottery';
import { type EarlierJobs, isMoved } from '../../model/market/earlier';
import { groupIndices } from '../../model/market/groups';
import type { Column, JobId, OptionId } from '../../model/market/ids';
import { applicantsOf, contractsOf, halvesOf, type Market, NONE, optionsOf, range } from '../../model/market/market';
import { prefersContract, prefersOption } from '../../model/market/ranks';

/**
 * Among equals everyone prefers what they had, and next a job with room. A job that has a vacancy takes whoever leaves
 * the shortest chain of vacancies behind.
 */
export function tiesBrokenToward(market: Market, earlier: EarlierJobs): Market {
  const { contractPerson, jobOfContract, positions } = market;
  const room = positions.slice();
  for (const job of earlier) if (job >= 0 && job < room.length) room[job]--;
  const chain = vacancyChains(market, earlier);
  const optionTicket = (option: OptionId): number =>
    halvesOf(market, option).reduce(
      (sum, { person, job }) => sum + (earlier[person] === job ? 0 : job === NONE || room[job] > 0 ? 3 : 4),
      0,
    );
  return strictMarket(market, optionTicket, (contract) => {
    const job = earlier[contractPerson[contract]];
    return job === jobOfContract[contract] ? -1 : (chain[job] ?? 0);
  }).market;
}

/** By job: how many people must move before a vacancy there is at a job that no one prefers to what they had. */
function vacancyChains(market: Market, earlier: EarlierJobs): Column<JobId> {
  const { jobOfContract, contractPerson, positions } = market;
  const isClaim = new Uint8Array(contractPerson.length);
  for (const applicant of applicantsOf(market)) {
    const options = optionsOf(market, applicant);
    const held = options.find((option) => halvesOf(market, option).every(({ person, job }) => earlier[person] === job));
    for (const option of options) {
      if (held !== undefined && !prefersOption(market, option, held)) break;
      if (!market.effective[option]) continue;
      for (const { person, job, contract } of halvesOf(market, option))
        if (job !== NONE && isMoved(earlier, person, job)) isClaim[contract] = 1;
    }
  }
  const chain = new Int32Array(positions.length).fill(positions.length + 1);
  const leaves = new Int32Array(contractPerson.length).fill(NONE);
  const [ends, beforeEnds]: JobId[][] = [[], []];
  for (const job of range(0, positions.length)) {
    const claims = contractsOf(market, job).filter((contract) => isClaim[contract]);
    const best = claims.filter((contract) => !prefersContract(market, claims[0], contract));
    const left = best.map((contract) => earlier[contractPerson[contract]]);
    if (best.length === 0) ends.push(job);
    else if (left.some((each) => each < 0 || each >= positions.length)) beforeEnds.push(job);
    else best.forEach((contract, at) => (leaves[contract] = left[at]));
  }
  for (const job of ends) chain[job] = 0;
  for (const job of beforeEnds) chain[job] = 1;
  const leavers = groupIndices(leaves, positions.length);
  const queue = [...ends, ...beforeEnds];
  for (const left of queue) {
    for (let at = leavers.start[left]; at < leavers.start[left + 1]; at++) {
      const job = jobOfContract[leavers.items[at]];
      if (chain[job] <= positions.length) continue;
      chain[job] = chain[left] + 1;
      queue.push(job);
    }
  }
  return chain;
}
