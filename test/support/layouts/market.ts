// Draws a market that a plan can write down. A list is an array of tiers, and each partner has a row of their own.
import { range } from '../../../src/model/market/market';
import { drawJobs, drawPeople } from './names';

export function drawMarket(dice, plan) {
  const personNames = drawPeople(dice, dice.between(5, dice.pick([12, 30, 80])), plan.personStyle);
  const jobNames = drawJobs(dice, dice.between(3, Math.min(15, personNames.length - 1)), plan.jobStyle);
  const longest = plan.worstFirst ? 3 : Math.min(jobNames.length, dice.pick([3, 3, 4, 5, 8, 15]));
  const even = plan.worstFirst || dice.chance(0.4);
  const drawList = () =>
    tiersOf(dice, dice.sample(jobNames, even ? longest : dice.between(1, longest)), plan.applicants);
  const people = personNames.map((name, index) => ({ name, index, tiers: drawList() }));
  // One full list, so that every table has several choices.
  people[0].tiers = tiersOf(dice, dice.sample(jobNames, longest), plan.applicants);
  if (plan.couples) pairUp(dice, people.slice(1), jobNames, longest);
  const fixed = { option: dice.between(2, 6), nowhere: 1 }[plan.positions];
  const jobs = jobNames.map((name, index) => {
    const applying = people.filter(({ tiers }) => tiers.flat().includes(name)).map((person) => person.name);
    const ranked = new Set([...applying.filter(() => dice.chance(0.92)), dice.pick(personNames)]);
    const tiers = plan.jobsRank ? tiersOf(dice, dice.shuffle([...ranked]), plan.jobs) : [];
    return { name, index, tiers, wanted: applying.length > 0, positions: fixed ?? dice.between(index ? 1 : 2, 7) };
  });
  return {
    people,
    jobs: jobs.filter(({ wanted }) => wanted || plan.jobs.shape !== 'absent'),
    common: plan.common && tiersOf(dice, dice.shuffle([...personNames]), { ties: plan.common === 'merit' }),
    drawList,
  };
}

function tiersOf(dice, names, { ties, shape }) {
  const tiers = [];
  for (const name of names) {
    const full = shape === 'tiers' && tiers.length === 3;
    if (tiers.length > 0 && ties && (full || dice.chance(0.3))) tiers.at(-1).push(name);
    else tiers.push([name]);
  }
  return tiers;
}

function pairUp(dice, people, jobNames, longest) {
  const chosen = dice.sample(people, 2 * dice.between(1, Math.ceil(people.length / 6)));
  const allPairs = jobNames.flatMap((one) => jobNames.map((other) => [one, other]));
  for (const couple of range(0, chosen.length / 2)) {
    const members = chosen.slice(2 * couple, 2 * couple + 2);
    const pairs = dice.sample(allPairs, dice.between(2, longest));
    members.forEach((member, half) =>
      Object.assign(member, { partner: members[1 - half], tiers: pairs.map((pair) => [pair[half]]) }),
    );
  }
}

const listDraft = (tiers) => ({ ranks: tiers.flat(), tiers: tiers.flatMap((tier, at) => tier.map(() => at + 1)) });

export function draftOf({ people, jobs, common }) {
  return {
    jobs: jobs.map(({ name, positions, tiers }) => ({
      name,
      positions,
      ...(tiers.length > 0 ? listDraft(tiers) : { ranks: [], open: true }),
    })),
    applicants: people.flatMap(({ name, index, tiers, partner }) => {
      if (!partner) return [{ name, ...listDraft(tiers) }];
      if (partner.index < index) return [];
      const ranks = tiers.map(([job], at) => [job, partner.tiers[at][0]]);
      return [{ name: `${name}+${partner.name}`, members: [name, partner.name], ranks }];
    }),
    matchings: [],
    ...(common && { commonOrder: listDraft(common) }),
  };
}
