import { range } from '../../src/model/market/market';

/** The draft with rules of every kind, which need not be able to hold together. */
export function withDrawnRules(draft, random) {
  const oneIn = (chance) => random.below(chance) === 0;
  const some = (items, chance) => random.shuffle(items.filter(() => oneIn(chance)));
  const people = draft.applicants.flatMap(({ name, members }) => members ?? name);
  const jobNames = draft.jobs.map(({ name }) => name);
  const anyJob = () => jobNames[random.below(jobNames.length)];
  const minimum = (positions = 3) =>
    positions > 0 && oneIn(3) && { minimum: 1 + random.below(positions), ...(oneIn(2) && { mayClose: true }) };
  const excepting = (list, names) => {
    const except =
      list.open && oneIn(2)
        ? some(
            names.filter((name) => !list.ranks.includes(name)),
            2,
          )
        : [];
    return except.length > 0 ? { ...list, except } : list;
  };
  const ranked = new Set();
  const groups = range(0, random.below(4)).map((group) => {
    const isRanking = oneIn(2);
    const jobs = some(
      jobNames.filter((job) => !isRanking || !ranked.has(job)),
      2,
    );
    const positions = oneIn(4) ? undefined : random.below(4);
    const head = {
      name: [anyJob() + group, '*', 'none'][group],
      jobs,
      ...(positions !== undefined && { positions }),
      ...minimum(positions),
    };
    if (!isRanking) return head;
    for (const job of jobs) ranked.add(job);
    const ranks = some(people, 1 + random.below(3));
    let tier = 0;
    const tiers = ranks.map((_, entry) => (entry > 0 && oneIn(3) ? tier : ++tier));
    const list = { ranks, ...(tier < ranks.length && { tiers }), ...(oneIn(2) && { open: true }) };
    return { ...head, list: excepting(list, people) };
  });
  const jobs = draft.jobs.map((job) => {
    const own = ranked.has(job.name) ? { name: job.name, positions: job.positions, ranks: [], open: true } : job;
    return { ...excepting(own, people), ...minimum(job.positions) };
  });
  const applicants = draft.applicants.map((applicant) => {
    const fixed = oneIn(5) && {
      fixed: applicant.members ? random.shuffle([anyJob(), oneIn(2) ? null : anyJob()]) : anyJob(),
    };
    return { ...excepting(applicant, jobNames), ...fixed };
  });
  return { ...draft, jobs, applicants, ...(groups.length > 0 && { groups }) };
}
