// Keeps the decisions of one proposal, and lets answers overrule its guesses.
import { excerpt } from '../../model/input/values';
import { listed } from '../../model/words/english';
import { spell } from '../../model/words/names';
import { AnswerIds, ROLE_LABELS, STOP, type Answers, type Decision } from '../decision';
import type { Role } from '../reading';
import type { Column } from './column';
import type { Rankable } from './fit';

/** The ids of decisions beside `AnswerIds`. Columns count from 0. */
export const DecisionIds = {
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
  /** `first` or `last`: the block of ticks that is the first choice. */
  ticks: (table: number): string => `ticks:${table}`,
  /** A JSON list of a column's grades, best first. */
  grades: (table: number, column: number): string => `grades:${table}:${column}`,
  /** A `Shortfall`, or `none`. */
  minimums: (table: number): string => `minimums:${table}`,
  /** `different` or `same`. */
  namesakes: (table: number): string => `namesakes:${table}`,
  /** `earlier`, `later` or `both`, of this table and an earlier one with its titles. */
  copies: (table: number): string => `copies:${table}`,
  /** `go-on` or `stop`. */
  severalJobs: (table: number): string => `several-jobs:${table}`,
  /** `go-on` or `stop`. */
  implausible: (table: number): string => `implausible:${table}`,
  /** `yes` or `no`: whether a name stands for another. */
  alias: (name: string): string => `alias:${name}`,
  emptyJobLists: 'empty-job-lists',
} as const;

export interface Question<Value extends string> extends Pick<
  Decision,
  'id' | 'question' | 'reason' | 'at' | 'warning'
> {
  readonly choices: readonly (readonly [value: Value, label: string])[];
  readonly guess: Value;
  readonly isSure?: boolean;
  /** The guess stands, but is put to whoever can be asked. */
  readonly isOpen?: boolean;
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

export const STOPPING = [STOP, 'Stop, I will change the tables'] as const;
export const LEAVING_OUT = ['unused', 'Nothing, leave it out'] as const;

export class Inquiry {
  readonly decisions: Decision[] = [];

  /** For the reading. */
  readonly aliases = new Map<string, string>();

  /** The jobs' names, once they are known. */
  jobs?: Rankable;

  constructor(readonly answers: Answers) {}

  decide<Value extends string>({
    id,
    question,
    reason,
    at,
    guess,
    isSure,
    isOpen,
    warning,
    labelOf,
    ...rest
  }: Question<Value>): Value {
    const labels = new Map<string, string>(rest.choices);
    const answer = this.answers[id] as string | undefined;
    const label = answer === undefined ? undefined : (labels.get(answer) ?? labelOf?.(answer));
    if (label !== undefined) labels.set(answer as string, label);
    const chosen = label === undefined ? guess : (answer as Value);
    const status = label !== undefined ? 'answered' : isSure || isOpen ? 'sure' : 'doubtful';
    const open = isOpen && status === 'sure' ? { isOpen, ...(warning && { warning }) } : {};
    const choices = [...labels].map(([value, text]) => ({ value, label: text }));
    if (!this.decisions.some((each) => each.id === id))
      this.decisions.push({ id, question, choices, chosen, reason, status, at, ...open });
    return chosen;
  }

  /** The role that a person gave to a column. A form tool's own column has none unless they say so. */
  roleOf({ table, index, isToolOwn }: Column): Role | undefined {
    const answer = this.answers[AnswerIds.role(table.index, index)] as string | undefined;
    return answer !== undefined && Object.hasOwn(ROLE_LABELS, answer)
      ? (answer as Role)
      : isToolOwn
        ? 'unused'
        : undefined;
  }

  /** Which of several roles a column has. */
  whichRole(column: Column, asked: Omit<Question<Role | typeof STOP>, 'id' | 'at'>): Role {
    const chosen = this.decide({
      ...asked,
      id: AnswerIds.role(column.table.index, column.index),
      at: placeOf([column]),
    });
    return chosen === STOP ? 'unused' : chosen;
  }

  /** For tables that would make a wrong market. Only an answer gets past it, and no accepted guess. */
  stopUnlessTold(asked: Pick<Decision, 'id' | 'question' | 'reason' | 'at'>, goOn: string): void {
    this.decide({ ...asked, choices: [STOPPING, ['go-on', goOn]], guess: STOP });
  }

  /** Whether one name stands for another. */
  isAlias(
    typed: string,
    meant: string,
    asked: Pick<Question<string>, 'question' | 'reason' | 'at'> & { guess: boolean },
  ): boolean {
    const id = DecisionIds.alias(typed);
    const chosen = this.decide({
      ...asked,
      id,
      choices: [
        ['yes', `Yes, read it as '${excerpt(meant)}'`],
        ['no', 'No, they are different'],
      ],
      guess: asked.guess ? 'yes' : 'no',
      isOpen: !asked.guess,
      warning: `${spell(typed)} and ${spell(meant)} are read as different`,
    });
    if (chosen === 'yes' || id in this.answers) this.aliases.set(typed, chosen === 'yes' ? meant : typed);
    return chosen === 'yes';
  }

  /** Whether a question about it has been put already. */
  isInDoubt({ table, index }: Column): boolean {
    return this.decisions.some(
      ({ status, at }) => status !== 'sure' && at.table === table.index && at.columns?.includes(index),
    );
  }

  /** Whether a column has a role or is left out. */
  hasRole(
    column: Column,
    role: Role,
    asked: { question: string; reason: string; guess: boolean; isOpen?: boolean },
  ): boolean {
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
