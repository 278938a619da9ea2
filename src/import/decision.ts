// The decisions behind a proposed reading, which a person may be asked about or may overrule.
import type { Reading, Role } from './reading';

/** By decision id, the `value` of the choice that a person made. Proposing again takes these as given. */
export type Answers = Readonly<Record<string, string>>;

export interface Decision {
  /** The same for the same tables, whatever the other answers are. */
  readonly id: string;
  /** As one would ask an organiser: "In 'Grade', is the highest or the lowest number best?" */
  readonly question: string;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
  /** The answer that was given, or else the best guess. */
  readonly chosen: string;
  readonly reason: string;
  /** A doubt has another choice that fits too and gives another market. */
  readonly status: 'sure' | 'doubtful' | 'answered';
  /** Where it is about. `table` counts among all opened tables; rows and columns are those of the turned table. */
  readonly at: { readonly table: number; readonly columns?: readonly number[]; readonly rows?: readonly number[] };
}

export interface Proposal {
  readonly reading: Reading;
  /** The more basic first, since an answer may change those after it. Only doubts and choices worth showing. */
  readonly decisions: readonly Decision[];
  /** Where nothing fits: what was found in each table, and the nearest layout that works, in the user's own names. */
  readonly misfit?: readonly {
    readonly table: number;
    readonly found: string;
    readonly example: readonly (readonly string[])[];
  }[];
}

/** These answers are heeded whether or not a decision has their id. */
export const AnswerIds = {
  /** A `TableReading['holds']`, or `nothing`. */
  holds: (table: number): string => `holds:${table}`,
  /** A row's number from 0, or `none`. */
  header: (table: number): string => `header:${table}`,
  /** `yes` or `no`. */
  transposed: (table: number): string => `transposed:${table}`,
  /** A `Role`. Proposing works out the rest, such as a choice's order. */
  role: (table: number, column: number): string => `role:${table}:${column}`,
  /** A whole number, for each job that states none. */
  positions: 'positions',
  /** `yes` or `no`, of someone who is ranked and has no row. */
  withdrawn: (name: string): string => `withdrawn:${name}`,
} as const;

export function withdrawnIn(answers: Answers): string[] {
  const start = AnswerIds.withdrawn('');
  return Object.keys(answers).flatMap((id) =>
    id.startsWith(start) && answers[id] === 'yes' ? id.slice(start.length) : [],
  );
}

/** In an organiser's words. */
export const ROLE_LABELS: Readonly<Record<Role, string>> = {
  name: 'Name',
  choice: 'Choice',
  rank: 'Rank or score',
  'rank-received': 'Score received',
  grid: 'Rating of its title',
  'common-order': 'Grade or lottery number',
  positions: 'Positions',
  partner: 'Partner',
  couple: 'Couple number',
  'couple-name': "Couple's name",
  side: 'Applicant or job',
  time: 'Time sent',
  identity: 'Tells namesakes apart',
  matching: 'A result',
  unused: 'Not used',
};
