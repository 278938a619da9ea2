// The drafts that are one step smaller than a given one, for shrinking a failure.

const without = (items, index) => items.toSpliced(index, 1);

/** The list with only the entries that pass, in their tiers. */
function keeping(list, isKept) {
  const tiers = list.tiers?.filter((_, entry) => isKept(list.ranks[entry], entry));
  return { ...list, ranks: list.ranks.filter(isKept), ...(tiers && { tiers }) };
}

function withoutApplicant(draft, index) {
  const { name, members = [name] } = draft.applicants[index];
  const shortened = (list) => keeping(list, (person) => !members.includes(person));
  const commonOrder = draft.commonOrder && { commonOrder: shortened(draft.commonOrder) };
  return { ...draft, ...commonOrder, jobs: draft.jobs.map(shortened), applicants: without(draft.applicants, index) };
}

function withoutJob(draft, index) {
  const isKept = (option) => ![option].flat().includes(draft.jobs[index].name);
  return {
    ...draft,
    applicants: draft.applicants.map((each) => keeping(each, isKept)),
    jobs: without(draft.jobs, index),
  };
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
    for (const [index, list] of draft[side].entries()) {
      for (const entry of list.ranks.keys())
        yield changed(
          side,
          index,
          keeping(list, (_, each) => each !== entry),
        );
      for (const key of ['tiers', 'open']) if (list[key]) yield changed(side, index, { [key]: undefined });
    }
  }
  for (const [index, job] of draft.jobs.entries()) {
    // One position is the plainest job; a closed one would read as if that mattered.
    for (const positions of new Set(shape.positions)) {
      if (positions > 0 && positions < job.positions) yield changed('jobs', index, { positions });
    }
  }
}
