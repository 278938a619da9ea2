// The drafts that are one step smaller than a given one, for shrinking a failure.

import { keeping, withoutApplicants, withoutJobs } from '../../src/paper/shrink/removals';

/** The largest steps come first. None leaves the shape, since a check may count on that. */
export function* smallerDrafts(draft, shape) {
  const changed = (side, index, change) => ({
    ...draft,
    [side]: draft[side].with(index, { ...draft[side][index], ...change }),
  });
  const kindOf = ({ members }) => (members ? 'couples' : 'singles');
  for (const [index, kind] of draft.applicants.map(kindOf).entries()) {
    const alike = draft.applicants.filter((each) => kindOf(each) === kind);
    if (alike.length > shape[kind][0]) yield withoutApplicants(draft, index, index + 1);
  }
  if (draft.jobs.length > shape.jobs[0])
    for (const index of draft.jobs.keys()) yield withoutJobs(draft, index, index + 1);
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
