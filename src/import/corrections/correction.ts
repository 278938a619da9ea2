import type { CoupleWord } from '../../model/market/own-lists';

// What an organiser changes without touching their files. Users store the list, so a change of shape needs a new version.

export type CorrectedSide = 'person' | 'job';

/** Corrections apply in order, so each has the names that those before it leave. */
export type Correction =
  /** Wherever a cell has `written`, which no row declares. It applies while cells are read, before all others. */
  | { readonly kind: 'spelling'; readonly side: CorrectedSide; readonly written: string; readonly means: string }
  | {
      readonly kind: 'rename';
      readonly side: CorrectedSide | 'couple' | 'group';
      readonly name: string;
      readonly to: string;
    }
  /** With or without a row. A partner who stays goes on as a single. */
  | { readonly kind: 'withdraw'; readonly side: CorrectedSide; readonly name: string }
  /** It takes anyone who names it. */
  | { readonly kind: 'add-job'; readonly job: string }
  /** Two names stand for one job, which is `into`. */
  | { readonly kind: 'merge'; readonly job: string; readonly into: string }
  | { readonly kind: 'positions'; readonly job: string; readonly positions: number }
  | { readonly kind: 'minimum'; readonly job: string; readonly minimum: number; readonly mayClose: boolean }
  /** In the place of the first group that it is in. */
  | { readonly kind: 'group'; readonly job: string; readonly group: string | null }
  | { readonly kind: 'cap'; readonly group: string; readonly positions: number | null }
  | { readonly kind: 'group-minimum'; readonly group: string; readonly minimum: number }
  /** From a fixed place, with their partner. */
  | { readonly kind: 'free'; readonly person: string }
  | { readonly kind: 'fix' | 'bar'; readonly person: string; readonly job: string }
  /** Two singles, whose own lists make the pairs that the words stand for. It applies after all others. */
  | {
      readonly kind: 'couple';
      readonly person: string;
      readonly partner: string;
      readonly words: readonly CoupleWord[];
    }
  /** For a second round: fixes all who were placed, and leaves a partner who was not unplaced. */
  | { readonly kind: 'keep'; readonly places: readonly (readonly [person: string, job: string])[] };

export type CorrectionOf<Kind extends Correction['kind']> = Correction & { readonly kind: Kind };

/** Two corrections with one key set the same thing. */
function keyOf(correction: Correction): string {
  switch (correction.kind) {
    case 'spelling':
      return JSON.stringify([correction.kind, correction.side, correction.written]);
    case 'positions':
    case 'minimum':
    case 'group':
      return JSON.stringify([correction.kind, correction.job]);
    case 'cap':
    case 'group-minimum':
      return JSON.stringify([correction.kind, correction.group]);
    case 'fix':
      return JSON.stringify([correction.kind, correction.person]);
    case 'couple':
      return JSON.stringify([correction.kind, ...[correction.person, correction.partner].sort()]);
    case 'keep':
      return correction.kind;
    default:
      return JSON.stringify(Object.entries(correction).sort());
  }
}

/** Each takes the place of an earlier one that sets the same thing. Renames all stay, since a name may come back. */
export function withCorrections(earlier: readonly Correction[] = [], added: readonly Correction[]): Correction[] {
  const all = [...earlier, ...added];
  const last = new Map(all.map((correction, index) => [keyOf(correction), index]));
  return all.filter((correction, index) => correction.kind === 'rename' || last.get(keyOf(correction)) === index);
}

/** Once a rename is undone, the corrections after it go by the old name. */
export function withoutCorrection(corrections: readonly Correction[], index: number): Correction[] {
  const undone = corrections[index];
  const later = corrections.slice(index + 1);
  return [
    ...corrections.slice(0, index),
    ...(undone?.kind === 'rename' ? later.map((each) => underOldName(each, undone)) : later),
  ];
}

function underOldName(correction: Correction, { side, name, to }: CorrectionOf<'rename'>): Correction {
  if (correction.kind === 'keep') {
    const former = (each: string, of: CorrectedSide): string => (of === side && each === to ? name : each);
    return {
      ...correction,
      places: correction.places.map(([who, job]) => [former(who, 'person'), former(job, 'job')]),
    };
  }
  const isAboutSide = 'name' in correction && correction.side === side;
  const fields = [
    side,
    ...(side === 'job' ? ['into'] : side === 'person' ? ['partner'] : []),
    ...(isAboutSide ? ['name'] : []),
  ];
  const entries = Object.entries<unknown>(correction).map(([field, value]) => [
    field,
    fields.includes(field) && value === to ? name : value,
  ]);
  return Object.fromEntries(entries) as Correction;
}

/** The jobs whose positions are given, under their latest names. */
export function sizedJobs(corrections: readonly Correction[] = []): Set<string> {
  const sized = new Set<string>();
  for (const each of corrections) {
    if (each.kind === 'positions') sized.add(each.job);
    if (each.kind === 'rename' && each.side === 'job' && sized.has(each.name)) sized.add(each.to);
  }
  return sized;
}
