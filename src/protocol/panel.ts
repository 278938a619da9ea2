// What the server, the extension and the panel say to each other.
import type { Market, MarketLists, Matching } from '../market/market';
import type { NamedSubject } from '../market/subject';
import type { Assignment } from '../wording/json';

export interface LabelledMatching {
  readonly label: string;
  readonly jobs: readonly number[];
}

/** All that the panel or a report is given, as plain JSON. It works out the rest with the shared code. */
export interface Scene {
  readonly title: string;
  readonly lists: { readonly [List in keyof MarketLists]: readonly MarketLists[List][number][] };
  /** Without it, the PI-Algorithm's is shown. */
  readonly shown?: LabelledMatching;
  /** More matchings to compare with. */
  readonly others: readonly LabelledMatching[];
  readonly notes?: readonly string[];
}

/** What the server answers: a scene, or why there is none for the present text. */
export type SceneUpdate = { readonly scene: Scene } | { readonly obstacle: string };

export function sceneLists(market: Market): Scene['lists'] {
  const { jobNames, personNames, applicantNames } = market;
  return {
    jobNames,
    personNames,
    applicantNames,
    positions: Array.from(market.positions),
    contractStart: Array.from(market.contractStart),
    contractPerson: Array.from(market.contractPerson),
    memberStart: Array.from(market.memberStart),
    optionStart: Array.from(market.optionStart),
    optionJobs: Array.from(market.optionJobs),
  };
}

export function labelled(label: string, matching: Matching): LabelledMatching {
  return { label, jobs: Array.from(matching) };
}

/** Between the extension and its server. These are not public. */
export const PanelMethods = {
  /** `{ uri }` gives a `SceneUpdate`. */
  scene: 'matchwright/scene',
  /** `{ uri, position }` gives a `NamedSubject`. */
  subjectAt: 'matchwright/subjectAt',
  /** `{ uri, subject }` gives a range. */
  declaration: 'matchwright/declaration',
  /** The server's notice, with `{ uri }`, that the text or the shown matching has changed. */
  changed: 'matchwright/changed',
} as const;

export type ToPanel = { readonly update: SceneUpdate; readonly uri: string } | { readonly select: NamedSubject };

export type FromPanel =
  | { readonly kind: 'ready' | 'solve' | 'nextClass' }
  | { readonly kind: 'reveal'; readonly subject: NamedSubject }
  | { readonly kind: 'show'; readonly label: string; readonly assignment: Assignment };
