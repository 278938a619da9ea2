import type { NamedSubject } from '../model/market/subject';
import type { Variant } from './algorithms/catalogue';
import type { Proposers } from './algorithms/deferred-acceptance';
import { RESIDENCY } from './experiments/generate';
import type { Experiment } from './experiments/simulate';

// The paper's theorems and examples, each with the market and the view that show it.

/** A view of the panel, or a command whose text shows it. */
export type Showing =
  | { readonly view: 'Matching' | 'Lattice' | 'Rounds'; readonly beside?: Proposers }
  | { readonly command: 'analyze' | 'outcomes' }
  | { readonly command: 'runAlgorithm'; readonly argument: Variant }
  | { readonly command: 'manipulate'; readonly argument: NamedSubject };

export type PaperEntry = {
  readonly title: string;
  readonly claim: string;
} & (
  | {
      /** A file of `examples/`, without its extension. */
      readonly example: string;
      readonly showing: Showing;
      /** What to look at or try. */
      readonly hint: string;
    }
  | { readonly example?: undefined }
);

const LATTICE = { example: 'theorem-3-2-lattice', showing: { view: 'Lattice' } } as const;
const SINGLES_LATTICE = { example: 'example-4-3', showing: { view: 'Lattice' } } as const;
const LYING_JOB = {
  example: 'theorem-5-3-job-lies',
  showing: { command: 'manipulate', argument: { side: 'job', name: 'h1' } },
} as const;

/** In the paper's order. The one without a market is a simulation. */
export const PAPER_CONTENTS: readonly PaperEntry[] = [
  {
    title: 'Theorem 3.1',
    claim: 'A semi-stable matching always exists.',
    example: 'no-stable',
    showing: { view: 'Matching' },
    hint: 'Only the couple blocks the matching in the panel.',
  },
  {
    title: 'Theorem 3.2',
    claim: 'The semi-stable matchings fall into classes, and each is a lattice.',
    ...LATTICE,
    hint: 'Click a matching in the diagram, or Next class.',
  },
  {
    title: 'Corollary 3.1',
    claim: 'Among singles, the stable matchings form a lattice.',
    ...SINGLES_LATTICE,
    hint: 'Without couples there is one class, and all of it is stable.',
  },
  {
    title: 'Theorem 3.3',
    claim: "A stable matching exists if each couple's first pair is a reservation pair.",
    example: 'theorem-3-3-first-pair',
    showing: { command: 'analyze' },
    hint: 'The analysis says whether the condition holds.',
  },
  { title: 'Theorem 3.4', claim: 'With √n couples among n people, instability vanishes as the market grows.' },
  {
    title: 'Theorem 3.5',
    claim: 'A stable matching exists if singles hold every pair that a couple prefers to a reservation pair.',
    example: 'theorem-3-5-out-of-reach',
    showing: { command: 'analyze' },
    hint: "The analysis shows that this condition holds, and that Theorem 3.3's does not.",
  },
  {
    title: 'Example 4.1',
    claim: 'The PI-Algorithm, round by round: Table 3.',
    example: 'example-4-1',
    showing: { view: 'Rounds' },
    hint: 'Step through the rounds in the panel.',
  },
  {
    title: 'Lemmas 4.1 and 4.2',
    claim: 'From round to round the offers only shrink, and no applicant is worse off.',
    example: 'example-4-1',
    showing: { view: 'Rounds' },
    hint: 'Watch the lists in step 1, and the moves in step 4.',
  },
  {
    title: 'Theorem 4.1',
    claim: 'The matching is stable among the jobs that it fills.',
    example: 'example-5-1',
    showing: { view: 'Rounds' },
    hint: 'Go to the last round of stage one: only vacant jobs are in a blocking coalition.',
  },
  {
    title: 'Example 4.2',
    claim: 'Roth–Peranson loops although a stable matching exists.',
    example: 'example-4-2',
    showing: { command: 'runAlgorithm', argument: { algorithm: 'roth-peranson' } },
    hint: 'The text beside this file has the loop. Run PI-Algorithm ends stable.',
  },
  {
    title: 'Theorem 4.2',
    claim: 'Among singles, the PI-Algorithm ends stable.',
    example: 'example-4-3',
    showing: { view: 'Matching' },
    hint: 'Change any list, and the verdict stays.',
  },
  {
    title: 'Example 4.3',
    claim: 'The PI-Algorithm takes n + 1 rounds where Gale–Shapley takes n(n − 1) + 1.',
    example: 'example-4-3',
    showing: { view: 'Rounds', beside: 'jobs' },
    hint: 'Step through both in the panel.',
  },
  {
    title: 'Theorem 4.3',
    claim: 'Among singles, the PI-Algorithm and Gale–Shapley give the same matching.',
    example: 'example-4-3',
    showing: { view: 'Rounds', beside: 'jobs' },
    hint: 'Go to the last round in the panel.',
  },
  {
    title: 'Theorem 5.1',
    claim: 'The same people and jobs are unmatched throughout a class.',
    ...LATTICE,
    hint: 'Click Next class, and read who is unmatched throughout.',
  },
  {
    title: 'Theorem 5.2',
    claim: "No matching of its class is better for every job than the PI-Algorithm's.",
    ...LATTICE,
    hint: "The PI-Algorithm's matching is framed in the diagram.",
  },
  {
    title: 'Corollary 5.1',
    claim: "Among singles, no stable matching is better for every job than the PI-Algorithm's.",
    ...SINGLES_LATTICE,
    hint: "The PI-Algorithm's matching is framed in the diagram.",
  },
  {
    title: 'Theorem 5.3, for a couple',
    claim: 'A couple can gain by lying.',
    example: 'theorem-5-3-couple-lies',
    showing: { command: 'manipulate', argument: { side: 'applicant', name: 'c1' } },
    hint: 'The text beside this file has the lie.',
  },
  {
    title: 'Theorem 5.3, for a job',
    claim: 'A job can gain by lying.',
    ...LYING_JOB,
    hint: 'The text beside this file has the lie.',
  },
  {
    title: 'Theorem 5.4',
    claim: 'A job cannot gain by a lie that leaves the couples where they are.',
    ...LYING_JOB,
    hint: "The text beside this file says that h1's lie moves a couple.",
  },
  {
    title: 'Example 5.1',
    claim: "The order of stage two's releases decides the outcome.",
    example: 'example-5-1',
    showing: { command: 'outcomes' },
    hint: 'The text beside this file has both outcomes.',
  },
];

/** √n couples as the theorem has them, beside a fixed share, for which it does not hold. */
export const THEOREM_3_4: Experiment = {
  model: 'residency',
  shape: RESIDENCY,
  sizes: [100, 200, 400, 800, 1600, 3200],
  couples: ['sqrt', 0.05],
  runs: 30,
  seed: 1,
};
