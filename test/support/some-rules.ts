// Rules of the given kinds for a small market, tight enough to matter.

export const RULE_KINDS = ['ranking', 'caps', 'minimums', 'closing', 'fixed', 'except'];

export function withSomeRules(draft, random, kinds) {
  const has = (kind) => kinds.includes(kind);
  const people = draft.applicants.flatMap((applicant) => applicant.members ?? applicant.name);
  const names = draft.jobs.map(({ name }) => name);
  const some = (items, most) => random.shuffle([...items]).slice(0, 1 + random.below(most));
  const sized = (unit, oneIn) => {
    if (!(has('minimums') || has('closing')) || unit.positions === 0 || random.below(oneIn) > 0) return unit;
    const mayClose = has('closing') && (!has('minimums') || random.below(2) === 0);
    const most = unit.positions ?? 3;
    return {
      ...unit,
      minimum: mayClose ? Math.min(most, 2 + random.below(2)) : 1 + random.below(Math.min(2, most)),
      ...(mayClose && { mayClose }),
    };
  };
  const excepting = (list, items) => {
    const others = items.filter((item) => !list.ranks.includes(item));
    return has('except') && others.length > 0 && random.below(2) === 0
      ? { ...list, open: true, except: some(others, 2) }
      : list;
  };
  const ranked = has('ranking') ? some(names, 3) : [];
  const { ranks, tiers, open } = draft.jobs[0];
  const groups = [
    ...(ranked.length > 0
      ? [{ name: 'G', jobs: ranked, positions: 1 + random.below(3), list: excepting({ ranks, tiers, open }, people) }]
      : []),
    ...(has('caps')
      ? ['R', 'S']
          .slice(random.below(2))
          .map((name) => ({ name, jobs: some(names, 3), positions: 1 + random.below(4) }))
      : []),
  ];
  const jobs = draft.jobs.map((job) =>
    ranked.includes(job.name) ? { name: job.name, positions: job.positions, ranks: [], open: true } : job,
  );
  const place = () => names[random.below(names.length)];
  const fixed = (applicant) => {
    if (!has('fixed') || random.below(4) > 0) return applicant;
    return { ...applicant, fixed: applicant.members ? [place(), random.below(3) === 0 ? null : place()] : place() };
  };
  return {
    ...draft,
    groups: groups.map((group) => sized(group, 3)),
    jobs: jobs.map((job) => sized(excepting(job, people), 2)),
    applicants: draft.applicants.map((each) => fixed(each.members ? each : excepting(each, names))),
  };
}
