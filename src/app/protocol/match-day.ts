// What the server and our own extension say to each other about a file's result. None of it is public.
import type { NamedSubject } from '../../model/market/subject';

export const MatchDayMethods = {
  /** The server's notice, with `{ uri, memory }`, of what to hand back when the file is opened again. */
  remember: 'matchwright/remember',
  /** The server asks with `{ uri }` for that memory. */
  recall: 'matchwright/recall',
  /** The extension's notice, with `{ uri }`, that the file has taken over the memory of the one that it was saved from. */
  inherited: 'matchwright/inherited',
  /** The server's notice, with an `Offer`. */
  offer: 'matchwright/offer',
  /** `{ uri }` gives a `Standing`, or nothing while the market has errors. */
  standing: 'matchwright/standing',
} as const;

/** A button, which runs a command on the file as the palette would. */
export interface NextStep {
  readonly title: string;
  readonly command:
    'solve' | 'closest' | 'acceptRepair' | 'easeRules' | 'ruleOut' | 'keep' | `export${'Matching' | 'Letters'}`;
}

/** A message with buttons. */
export interface Offer {
  readonly uri: string;
  readonly message: string;
  readonly steps: readonly NextStep[];
}

/** What the extension's questions are about. */
export interface Standing {
  readonly label: string;
  /** Or why the shown matching is not judged. */
  readonly verdict: string;
  readonly isJudged: boolean;
  readonly isStable: boolean;
  /** With ties or rules, a search without a goal would be unfair or wasteful. */
  readonly needsGoal: boolean;
  readonly hasGroups: boolean;
  /** Where the shown matching is not stable: the way to one that is. */
  readonly wayOut?: NextStep;
  /** The results to stay close to, the usual one first. Without `block`, it is the shown one. */
  readonly results: readonly { readonly label: string; readonly block?: string }[];
  readonly subjects: readonly (NamedSubject & { readonly detail: string })[];
  /** The jobs that the repair enlarges, and those that are ruled out. */
  readonly enlarged: readonly string[];
  readonly fixed: readonly string[];
}
