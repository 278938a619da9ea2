// The decisions behind a proposed reading, which a person may be asked about or may overrule.
import type { Reading, Role, TableReading } from './reading';

/** By decision id, the `value` of the choice that a person made. Proposing again takes these as given. */
export type Answers = Readonly<Record<string, string>>;

export interface Decision {
  /** The same for the same tables, whatever the other answers are. */
  readonly id: string;
  /** As one would ask an organiser: "In 'Grade', is the highest or the lowest number best?" */
  readonly question: string;
  /** An `example` shows what that answer gives. */
  readonly choices: readonly { readonly value: string; readonly label: string; readonly example?: string }[];
  /** The answer that was given, or else the best guess. */
  readonly chosen: string;
  readonly reason: string;
  /** A doubt has another choice that fits too and gives another market. */
  readonly status: 'sure' | 'doubtful' | 'answered';
  /**
   * The cells cannot tell, and the usual reading stands unless someone says otherwise, so its status is `sure`. The
   * views and a terminal ask. Anywhere else, a `warning` is shown.
   */
  readonly isOpen?: true;
  readonly warning?: string;
  /** Where it is about. `table` counts among all opened tables; rows and columns are those of the turned table. */
  readonly at: { readonly table: number; readonly columns?: readonly number[]; readonly rows?: readonly number[] };
}

export interface Proposal {
  readonly reading: Reading;
  /** The more basic first, since an answer may change those after it. Only doubts and choices worth showing. */
  readonly decisions: readonly Decision[];
  /** Where nothing fits, or a decision says to stop: what was found in each table, and the nearest layout that works, in the user's own names. */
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
  /** Columns joined by `+`. */
  names: (table: number): string => `names:${table}`,
  /** A whole number or `auto`, for each job that states none. */
  positions: 'positions',
  /** `pairs`, or the words that join two partners' own lists. */
  couples: 'couples',
  /** A `Reading['lastResort']`, or `no`. */
  lastResort: 'last-resort',
  /** `yes` or `no`, of someone who is ranked and has no row. */
  withdrawn: (name: string): string => `withdrawn:${name}`,
} as const;

/** The guess of a decision that has none: it is better to refuse than to make a wrong market. */
export const STOP = 'stop';

/** Whether the views and a terminal put it as a question. */
export const isAsked = ({ status, isOpen }: Decision): boolean => status === 'doubtful' || isOpen === true;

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
  minimum: 'Minimum',
  group: "The job's group",
  'group-positions': "The group's positions",
  member: "The group's jobs",
  fixed: 'Fixed place',
  wanted: 'Wanted people',
  barred: 'Barred',
  eligible: 'Who is eligible',
  trait: 'Decides eligibility',
  partner: 'Partner',
  couple: 'Couple number',
  'couple-name': "Couple's name",
  side: 'Applicant or job',
  time: 'Time sent',
  identity: 'Tells namesakes apart',
  matching: 'A result',
  unused: 'Not used',
};

export const HOLDING_LABELS: Readonly<Record<TableReading['holds'] | 'nothing', string>> = {
  applicants: 'People who apply',
  jobs: 'Jobs, projects or places',
  both: 'Both people and jobs',
  positions: 'Only numbers of positions',
  grades: 'Only grades or lottery numbers',
  people: 'A class list: everyone who takes part',
  groups: 'Groups of jobs, such as supervisors',
  pairs: 'Fixed or barred pairs',
  nothing: 'Nothing: leave it out',
};
