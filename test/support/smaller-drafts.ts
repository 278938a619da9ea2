// The drafts that are one step smaller than a given one, for shrinking a failure.

const without = (items, index) => items.toSpliced(index, 1);

function withoutApplicant(draft, index) {
  const { name, members = [name] } = draft.applicants[index];
  const jobs = draft.jobs.map((job) => ({ ...job, ranks: job.ranks.filter((person) => !members.includes(person)) }));
  return { ...draft, jobs, applicants: without(draft.applicants, index) };
}

function withoutJob(draft, index) {
  const isKept = (option) => ![option].flat().includes(draft.jobs[index].name);
  const applicants = draft.applicants.map((each) => ({ ...each, ranks: each.ranks.filter(isKept) }));
  return { ...draft, applicants, jobs: without(draft.jobs, index) };
}

/** The largest steps come first. None leaves the shape, since a check may count on that. */
export function* smallerDrafts(draft, shape) {
  const changed = (side, index, change) => ({
    ...draft,
    [side]: draft[side].with(index, { ...draft[side][index], ...change }),
  });
  const kindOf = ({ members }) => (members ? 'couples' : 'singles');
  for (const [index, kind] of draft.applicants.map(kindOf).entries()) {
    const alike = draft.applicants.filter((each) => kindOf(each) === kind);
    if (alike.length > shape[kind][0]) yield withoutApplicant(draft, index);
  }
  if (draft.jobs.length > shape.jobs[0]) for (const index of draft.jobs.keys()) yield withoutJob(draft, index);
  for (const side of ['applicants', 'jobs']) {
    for (const [index, { ranks }] of draft[side].entries()) {
      for (const entry of ranks.keys()) yield changed(side, index, { ranks: without(ranks, entry) });
    }
  }
  for (const [index, job] of draft.jobs.entries()) {
    // One position is the plainest job; a closed one would read as if that mattered.
    for (const positions of new Set(shape.positions)) {
      if (positions > 0 && positions < job.positions) yield changed('jobs', index, { positions });
    }
  }
}
