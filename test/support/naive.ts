// The definitions read literally, on names and sets, sharing no code with the product.
// An applicant is { name, people, options }, and an option has a job or null for each of its people.

export function naiveMarket(draft) {
  const ranksOf = ({ ranks, tiers }) =>
    ranks.map((_, entry) => (tiers ? new Set(tiers.slice(0, entry + 1)).size : entry + 1));
  /** Adds what `*` stands for; `tierOf` orders it. */
  const opened = (list, implied, tierOf) => {
    const tiers = ranksOf(list);
    const more = list.open ? implied().filter((each) => !list.ranks.includes(each)) : [];
    const levels = [...new Set(more.map(tierOf))];
    return {
      ranks: [...list.ranks, ...more],
      tiers: [...tiers, ...more.map((each) => (tiers.at(-1) ?? 0) + 1 + levels.indexOf(tierOf(each)))],
    };
  };
  const applicants = draft.applicants.map((applicant) => {
    const { name, members } = applicant;
    const { ranks, tiers } = opened(
      applicant,
      () => draft.jobs.map((job) => job.name),
      () => 0,
    );
    return { name, people: members ?? [name], options: ranks.map((rank) => (members ? [...rank] : [rank])), tiers };
  });
  const common = draft.commonOrder ?? { ranks: [] };
  const everyone = [...new Set([...common.ranks, ...applicants.flatMap(({ people }) => people)])];
  const applies = (person, job) =>
    applicants.some(({ people, options }) => options.some((option) => option[people.indexOf(person)] === job));
  const jobs = draft.jobs.map((job) => ({
    ...job,
    ...opened(
      job,
      () => everyone.filter((person) => applies(person, job.name)),
      (person) => ranksOf(common)[common.ranks.indexOf(person)] ?? 0,
    ),
  }));
  return { jobs: new Map(jobs.map((job) => [job.name, job])), applicants, stability: draft.stability ?? 'kpr' };
}

export const same = (one, other) => one.every((job, half) => job === other[half]);

export function isEffective(market, applicant, option) {
  return option.every((name, half) => {
    if (name === null) return true;
    const job = market.jobs.get(name);
    return job.ranks.includes(applicant.people[half]) && job.positions >= option.filter((each) => each === name).length;
  });
}

/** A job's choice from a set of people. */
export function choose(job, people) {
  return job.ranks.filter((person) => people.includes(person)).slice(0, job.positions);
}

export const holders = (assignment, job) => Object.keys(assignment).filter((person) => assignment[person] === job);
export const heldBy = (assignment, applicant) => applicant.people.map((person) => assignment[person]);

/** The tier of these jobs, from 0; being unmatched and anything unlisted come after all options. */
export function standing(applicant, jobs) {
  const index = applicant.options.findIndex((option) => same(option, jobs));
  return index < 0 ? (applicant.tiers.at(-1) ?? 0) : applicant.tiers[index] - 1;
}

/** A person's tier on a job's list, from 1; a vacancy and anyone unlisted come after all. */
export const rankAt = (job, person) => job.tiers[job.ranks.indexOf(person)] ?? (job.tiers.at(-1) ?? 0) + 1;

function isRational(market, assignment, applicant) {
  const held = heldBy(assignment, applicant);
  if (held.every((job) => job === null)) return true;
  const rank = standing(applicant, held);
  if (!applicant.options.some((option) => same(option, held)) || !isEffective(market, applicant, held)) return false;
  return held.every((_, dropped) => standing(applicant, held.with(dropped, null)) >= rank);
}

function takesBoth(market, assignment, { people }, job) {
  const [a, b] = people.toSorted((one, other) => rankAt(job, one) - rankAt(job, other));
  const counted = (person) =>
    holders(assignment, job.name).filter((each) => !people.includes(each) && rankAt(job, each) <= rankAt(job, person));
  const [G, c] = [(person) => counted(person).length, job.positions];
  if (market.stability === 'kpr') return G(b) <= c - 2;
  if (market.stability === 'mm') return assignment[a] === job.name ? G(b) <= c - 2 : G(a) <= c - 2 && G(b) <= c - 1;
  const K = market.applicants.filter(
    (other) =>
      other.people.length === 2 &&
      other.people.every((person) => assignment[person] === job.name) &&
      other.people.filter((person) => counted(b).includes(person)).length === 1,
  ).length;
  return G(b) - K <= c - 2;
}

export function blocks(market, assignment, applicant, option) {
  if (!isEffective(market, applicant, option)) return false;
  if (standing(applicant, option) >= standing(applicant, heldBy(assignment, applicant))) return false;
  if (option[0] === option[1]) return takesBoth(market, assignment, applicant, market.jobs.get(option[0]));
  return option.every((name, half) => {
    if (name === null) return true;
    const [job, person] = [market.jobs.get(name), applicant.people[half]];
    const rivals = holders(assignment, name).filter(
      (each) => each !== person && rankAt(job, each) <= rankAt(job, person),
    );
    return rivals.length < job.positions;
  });
}

export function naiveJudge(market, assignment) {
  const options = market.applicants.flatMap((applicant) => applicant.options.map((jobs) => ({ applicant, jobs })));
  const blocking = options
    .filter(({ applicant, jobs }) => blocks(market, assignment, applicant, jobs))
    .map(({ applicant, jobs }) => ({ applicant: applicant.name, jobs }));
  const effective = options.filter(({ applicant, jobs }) => isEffective(market, applicant, jobs)).length;
  let verdict = blocking.some(({ jobs }) => jobs.length === 1) ? 'unstable' : 'semi-stable';
  if (blocking.length === 0) verdict = 'stable';
  if (!market.applicants.every((applicant) => isRational(market, assignment, applicant))) verdict = 'irrational';
  return { verdict, assignment, blocking, instability: effective === 0 ? 0 : blocking.length / effective };
}

function assign(market, optionOf) {
  return Object.fromEntries(
    market.applicants.flatMap((applicant) =>
      applicant.people.map((person, half) => [person, optionOf(applicant)?.[half] ?? null]),
    ),
  );
}

/** §4.1 and PI-A2, recomputing everything in every round. `pick` chooses among the blocking singles' coalitions. */
export function naivePi(market, pick = (coalitions) => coalitions[0]) {
  const lists = new Map(
    market.applicants.map((a) => [a, a.options.filter((option) => isEffective(market, a, option))]),
  );
  let assignment = assign(market, () => undefined);
  const history = [];
  const settle = () => {
    for (let changed = true; changed;) {
      for (const [applicant, list] of lists) {
        const held = standing(applicant, heldBy(assignment, applicant));
        lists.set(
          applicant,
          list.filter((option) => standing(applicant, option) <= held),
        );
      }
      const offers = [...lists].flatMap(([{ people }, list]) =>
        list.flatMap((option) => option.map((job, half) => ({ job, person: people[half] }))),
      );
      const offeredTo = (job) => offers.filter((offer) => offer.job === job).map((offer) => offer.person);
      const isChosen = (person, job) => job === null || choose(market.jobs.get(job), offeredTo(job)).includes(person);
      const next = assign(market, (a) =>
        lists.get(a).find((o) => o.every((job, half) => isChosen(a.people[half], job))),
      );
      changed = JSON.stringify(next) !== JSON.stringify(assignment);
      assignment = next;
      history.push({
        lists: Object.fromEntries([...lists].map(([{ name }, list]) => [name, list])),
        chosen: [...market.jobs.values()].flatMap((job) =>
          choose(job, offeredTo(job.name)).map((person) => ({ person, job: job.name })),
        ),
        assignment,
      });
    }
  };
  settle();
  const rounds = history.length;
  const released = [];
  for (;;) {
    const judged = naiveJudge(market, assignment);
    const singles = judged.blocking.filter(({ jobs }) => jobs.length === 1);
    if (singles.length === 0) return { result: { ...judged, rounds, released }, history };
    const [job] = pick(singles, released.length).jobs;
    released.push(job);
    for (const [applicant, list] of lists) {
      const movesIn = (option) =>
        option.some((each, half) => each === job && assignment[applicant.people[half]] !== job);
      if (applicant.people.length === 2)
        lists.set(
          applicant,
          list.filter((option) => !movesIn(option)),
        );
    }
    settle();
  }
}

/** Every semi-stable matching (the stable ones included), by trying every option of every applicant. */
export function bruteForce(market) {
  let partial = [{}];
  for (const applicant of market.applicants) {
    const choices = [...applicant.options.filter((o) => isEffective(market, applicant, o)), [null, null]];
    partial = partial.flatMap((assignment) =>
      choices
        .map((jobs) => ({ ...assignment, ...Object.fromEntries(applicant.people.map((p, half) => [p, jobs[half]])) }))
        .filter((next) => [...market.jobs.values()].every((job) => holders(next, job.name).length <= job.positions)),
    );
  }
  return partial.map((each) => naiveJudge(market, each)).filter(({ verdict }) => /^(semi-)?stable$/.test(verdict));
}
