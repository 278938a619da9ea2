// Keeps the decisions of one proposal, and lets answers overrule its guesses.
import { listed } from '../../model/words/english';
import { AnswerIds, type Answers, type Decision, ROLE_LABELS } from '../decision';
import type { Role } from '../reading';
import type { Column } from './column';

/** The ids of decisions beside `AnswerIds`. Columns count from 0. */
export const DecisionIds = {
  /** Columns joined by `+`. */
  names: (table: number): string => `names:${table}`,
  /** Columns joined by `,`. */
  choices: (table: number): string => `choices:${table}`,
  /** Columns from best to worst, joined by `>`, or by `~` where they tie. */
  order: (table: number): string => `order:${table}`,
  /** `list` or `tier`. */
  split: (table: number): string => `split:${table}`,
  /** A `Best`, for a column or for the table's grid. */
  best: (table: number, column: number | 'grid'): string => `best:${table}:${column}`,
  /** A JSON list of a grid's words, best first. */
  levels: (table: number): string => `levels:${table}`,
  /** A JSON list of the cells that mark a job's row. */
  jobRows: (table: number): string => `job-rows:${table}`,
  repeats: (table: number): string => `repeats:${table}`,
  /** `list` or `tier`. */
  choiceRows: (table: number): string => `rows:${table}`,
  /** `yes` or `no`. */
  footer: (table: number): string => `footer:${table}`,
  /** `yes` or `no`. */
  positionsRow: (table: number): string => `positions-row:${table}`,
  /** `out` or `last`. */
  unacceptable: (table: number): string => `unacceptable:${table}`,
  emptyJobLists: 'empty-job-lists',
} as const;

export interface Question<Value extends string> extends Pick<Decision, 'id' | 'question' | 'reason' | 'at'> {
  readonly choices: readonly (readonly [value: Value, label: string])[];
  readonly guess: Value;
  readonly isSure?: boolean;
  /** The label of an answer that is none of the choices, if it is a valid one. */
  readonly labelOf?: (answer: string) => string | undefined;
}

export const labelsOf = (columns: readonly Column[], most = 4): string =>
  listed(
    columns.length > most
      ? columns.map((each, at) => (at < most ? each.label : ''))
      : columns.map(({ label }) => label),
    most,
  );

export const placeOf = (columns: readonly Column[]): Decision['at'] => ({
  table: columns[0].table.index,
  columns: columns.map(({ index }) => index),
});

export class Inquiry {
  readonly decisions: Decision[] = [];

  constructor(readonly answers: Answers) {}

  decide<Value extends string>({ id, question, reason, at, guess, isSure, labelOf, ...rest }: Question<Value>): Value {
    const labels = new Map<string, string>(rest.choices);
    const answer = this.answers[id] as string | undefined;
    const label = answer === undefined ? undefined : (labels.get(answer) ?? labelOf?.(answer));
    if (label !== undefined) labels.set(answer as string, label);
    const chosen = label === undefined ? guess : (answer as Value);
    const status = label !== undefined ? 'answered' : isSure ? 'sure' : 'doubtful';
    const choices = [...labels].map(([value, text]) => ({ value, label: text }));
    if (!this.decisions.some((each) => each.id === id))
      this.decisions.push({ id, question, choices, chosen, reason, status, at });
    return chosen;
  }

  /** The role that a person gave to a column. */
  roleOf({ table, index }: Column): Role | undefined {
    const answer = this.answers[AnswerIds.role(table.index, index)] as string | undefined;
    return answer !== undefined && Object.hasOwn(ROLE_LABELS, answer) ? (answer as Role) : undefined;
  }

  /** Whether a column has a role or is left out. */
  hasRole(column: Column, role: Role, asked: { question: string; reason: string; guess: boolean }): boolean {
    const chosen = this.decide<Role>({
      ...asked,
      id: AnswerIds.role(column.table.index, column.index),
      choices: [
        [role, 'Yes'],
        ['unused', 'No, leave it out'],
      ],
      guess: asked.guess ? role : 'unused',
      at: placeOf([column]),
    });
    return chosen === role;
  }
}
