// What of a market can be corrected, as plain JSON for the import view.
import type { MarketDraft } from '../../model/input/draft';

export interface JobSetup {
  readonly name: string;
  /** How many people put it first. */
  readonly firsts: number;
  readonly positions: number;
  readonly minimum: number;
  readonly mayClose: boolean;
  readonly group: string | null;
}

export interface Setup {
  readonly jobs: readonly JobSetup[];
  readonly groups: readonly { readonly name: string; readonly positions: number | null }[];
  readonly people: readonly string[];
  /** Those of the people who are in a couple. */
  readonly partners: readonly string[];
}

export function setupOf({ jobs, applicants, groups = [] }: MarketDraft): Setup {
  const firsts = new Map<string | null, number>();
  for (const { ranks, tiers } of applicants) {
    const best = ranks.slice(0, tiers ? tiers.lastIndexOf(tiers[0]) + 1 : 1);
    for (const half of [0, 1])
      for (const job of new Set(best.map((entry) => [entry].flat()[half] ?? null)))
        firsts.set(job, (firsts.get(job) ?? 0) + 1);
  }
  const groupOf = new Map(groups.toReversed().flatMap(({ name, jobs: own }) => own.map((job) => [job, name])));
  return {
    jobs: jobs.map(({ name, positions, minimum = 0, mayClose = false }) => ({
      ...{ name, positions, minimum, mayClose },
      firsts: firsts.get(name) ?? 0,
      group: groupOf.get(name) ?? null,
    })),
    groups: groups.map(({ name, positions = null }) => ({ name, positions })),
    people: applicants.flatMap(({ name, members }) => members ?? name),
    partners: applicants.flatMap(({ members }) => members ?? []),
  };
}
