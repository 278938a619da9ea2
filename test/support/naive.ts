// The definitions read literally, on names and sets, sharing no code with the product.
// An applicant is { name, people, options }, and an option has a job or null for each of its people.

export function naiveMarket(draft) {
  const ranksOf = ({ ranks, tiers }) =>
    ranks.map((_, entry) => (tiers ? new Set(tiers.slice(0, entry + 1)).size : entry + 1));
  /** Adds what `*` stands for; `tierOf` orders it. */
  const opened = (list, implied, tierOf) => {
    const tiers = ranksOf(list);
    const more = list.open
      ? implied().filter((each) => !list.ranks.includes(each) && !list.except?.includes(each))
      : [];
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
    return {
      name,
      people: members ?? [name],
      options: ranks.map((rank) => (members ? [...rank] : [rank])),
      tiers,
      written: applicant.ranks.length,
      fixed: applicant.fixed && [applicant.fixed].flat(),
    };
  });
  const common = draft.commonOrder ?? { ranks: [] };
  const everyone = [...new Set([...common.ranks, ...applicants.flatMap(({ people }) => people)])];
  const applies = (person, job) =>
    applicants.some(({ people, options }) => options.some((option) => option[people.indexOf(person)] === job));
  const commonTier = (person) => ranksOf(common)[common.ranks.indexOf(person)] ?? 0;
  const asking = (names) => () =>
    everyone.filter((person) => !common.except?.includes(person) && names.some((name) => applies(person, name)));
  const groups = (draft.groups ?? []).map((group) => ({
    ...group,
    positions: group.positions ?? Infinity,
    ...(group.list && opened(group.list, asking(group.jobs), commonTier)),
  }));
  const jobs = draft.jobs.map((job) => {
    const group = groups.find(({ list, jobs: names }) => list && names.includes(job.name));
    if (!group) return { ...job, ...opened(job, asking([job.name]), commonTier) };
    const ranked = () => group.ranks.filter((person) => applies(person, job.name));
    return { ...job, ...opened(job, ranked, (person) => rankAt(group, person)) };
  });
  return { jobs: new Map(jobs.map((job) => [job.name, job])), groups, applicants, stability: draft.stability ?? 'kpr' };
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
  if (applicant.fixed || held.every((job) => job === null)) return true;
  const rank = standing(applicant, held);
  if (!applicant.options.some((option) => same(option, held)) || !isEffective(market, applicant, held)) return false;
  const halves = held.map((_, dropped) => held.with(dropped, null));
  return halves.every(
    (half) => standing(applicant, half) >= rank || !keepsMinimums(market, assignment, applicant, half),
  );
}

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const holdersIn = (assignment, unit) => (unit.jobs ?? [unit.name]).flatMap((job) => holders(assignment, job));
const meetsMinimum = ({ minimum = 0, mayClose }, size) => size >= minimum || (mayClose && size === 0);

function isFixed(market, assignment, person) {
  return market.applicants.some(({ people, fixed }) => fixed?.[people.indexOf(person)] === assignment[person]);
}

/** The holders of a job or group, but for those who ask, that are fixed or at least as good as the person. */
function rivalsOf(market, assignment, unit, person, asking = [person]) {
  return holdersIn(assignment, unit).filter(
    (each) =>
      !asking.includes(each) && (isFixed(market, assignment, each) || rankAt(unit, each) <= rankAt(unit, person)),
  );
}

function keepsMinimums(market, assignment, applicant, option) {
  if (![...market.jobs.values(), ...market.groups].some(({ minimum }) => minimum)) return true;
  const after = {
    ...assignment,
    ...Object.fromEntries(applicant.people.map((person, half) => [person, option[half]])),
  };
  const size = (name) => Math.min(market.jobs.get(name).positions, holders(after, name).length);
  return (
    [...market.jobs.values()].every((job) => meetsMinimum(job, size(job.name))) &&
    market.groups.every((group) => meetsMinimum(group, sum(group.jobs.map(size))))
  );
}

function groupAllows(market, assignment, applicant, option, group) {
  const asking = applicant.people.filter((_, half) => group.jobs.includes(option[half]));
  if (asking.length === 0) return true;
  if (group.list) {
    const lower = asking.toSorted((one, other) => rankAt(group, one) - rankAt(group, other)).at(-1);
    return rivalsOf(market, assignment, group, lower, asking).length <= group.positions - asking.length;
  }
  const used = group.jobs
    .filter((name) => option.includes(name))
    .map((name) => {
      let needed = 0;
      while (!jobTakes(market, assignment, applicant, option, { ...market.jobs.get(name), positions: needed }))
        needed++;
      return Math.max(0, needed - holders(assignment, name).length);
    });
  return sum(used) === 0 || sum(used) <= group.positions - holdersIn(assignment, group).length;
}

export function keepsRules(market, assignment) {
  const fits = (unit) =>
    holdersIn(assignment, unit).length <= unit.positions && meetsMinimum(unit, holdersIn(assignment, unit).length);
  return (
    [...market.jobs.values(), ...market.groups].every(fits) &&
    market.applicants.every((applicant) => !applicant.fixed || same(applicant.fixed, heldBy(assignment, applicant)))
  );
}

function takesBoth(market, assignment, { people }, job) {
  const [a, b] = people.toSorted((one, other) => rankAt(job, one) - rankAt(job, other));
  const counted = (person) => rivalsOf(market, assignment, job, person, people);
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

function jobTakes(market, assignment, applicant, option, job) {
  if (option[0] === option[1]) return takesBoth(market, assignment, applicant, job);
  return rivalsOf(market, assignment, job, applicant.people[option.indexOf(job.name)]).length < job.positions;
}

export function blocks(market, assignment, applicant, option) {
  if (applicant.fixed || !isEffective(market, applicant, option)) return false;
  if (standing(applicant, option) >= standing(applicant, heldBy(assignment, applicant))) return false;
  return (
    option.every((name) => name === null || jobTakes(market, assignment, applicant, option, market.jobs.get(name))) &&
    market.groups.every((group) => groupAllows(market, assignment, applicant, option, group)) &&
    keepsMinimums(market, assignment, applicant, option)
  );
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
  if (!keepsRules(market, assignment)) verdict = 'against-rules';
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

/** Every semi-stable matching (the stable ones included). */
export function bruteForce(market) {
  return allMatchings(market)
    .map((each) => naiveJudge(market, each))
    .filter(({ verdict }) => /^(semi-)?stable$/.test(verdict));
}

/** Every matching that overfills no job and gives each applicant its fixed place, or else an effective option or nothing. */
export function allMatchings(market) {
  let partial = [{}];
  for (const applicant of market.applicants) {
    const choices = applicant.fixed
      ? [applicant.fixed]
      : [...applicant.options.filter((o) => isEffective(market, applicant, o)), [null, null]];
    partial = partial.flatMap((assignment) =>
      choices
        .map((jobs) => ({ ...assignment, ...Object.fromEntries(applicant.people.map((p, half) => [p, jobs[half]])) }))
        .filter((next) => [...market.jobs.values()].every((job) => holders(next, job.name).length <= job.positions)),
    );
  }
  return partial;
}
