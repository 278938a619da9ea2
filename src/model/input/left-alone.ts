// The list of a partner who stays when the other withdraws.
import type { CoupleDraft, SingleDraft } from './draft';

/** They keep their own list. Without one, they rank each job where it first comes in the couple's pairs. */
export function leftAlone({ members, ranks, tiers, fixed, own }: CoupleDraft, half: number): SingleDraft {
  if (own) return { name: members[half], fixed: fixed?.[half] ?? undefined, ...own[half] };
  const tierOfJob = new Map<string, number>();
  ranks.forEach(({ [half]: job }, entry) => {
    if (job !== null && !tierOfJob.has(job)) tierOfJob.set(job, tiers?.[entry] ?? entry);
  });
  return {
    name: members[half],
    fixed: fixed?.[half] ?? undefined,
    ranks: [...tierOfJob.keys()],
    tiers: [...tierOfJob.values()],
  };
}
