import { heldBy, holders, rankAt, same, standing } from './naive';

// The goals read literally, as lists of numbers of which the lexicographically least is best.

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** Each person's choice, and what being unplaced counts as. */
export function naiveChoices(naive, assignment) {
  const lastWritten = Math.max(0, ...naive.applicants.flatMap(({ tiers, written }) => tiers.slice(0, written)));
  const choices = naive.applicants.flatMap((applicant) => {
    const held = heldBy(assignment, applicant);
    const entry = applicant.options.slice(0, applicant.written).findIndex((option) => same(option, held));
    return held.map((job) => (job === null ? lastWritten + 2 : entry < 0 ? lastWritten + 1 : applicant.tiers[entry]));
  });
  const profile = Array.from(
    { length: lastWritten + 2 },
    (_, at) => choices.filter((choice) => choice === at + 1).length,
  );
  return { choices, profile };
}

export function naiveScores(naive, assignment, goals) {
  const { choices, profile } = naiveChoices(naive, assignment);
  const jobs = [...naive.jobs.values()];
  const jobRanks = (job) =>
    sum(Array.from({ length: job.positions }, (_, at) => rankAt(job, holders(assignment, job.name)[at])));
  const scores = {
    placed: [profile.at(-1)],
    applicants: [sum(naive.applicants.map((each) => standing(each, heldBy(assignment, each)) + 1))],
    jobs: [sum(jobs.map(jobRanks))],
    choices: [sum(choices)],
    worst: profile.toReversed(),
    firsts: profile.map((people) => 0 - people),
    even: [sum(jobs.map(({ name }) => holders(assignment, name).length ** 2))],
  };
  return goals.flatMap((goal) => scores[goal]);
}

export const inOrder = (one, other) => one.map((loss, at) => loss - other[at]).find(Boolean) ?? 0;

export const bestScores = (naive, assignments, goals) =>
  assignments.map((each) => naiveScores(naive, each, goals)).sort(inOrder)[0];
