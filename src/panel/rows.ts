// The rows of the panel's tables, and how their values read and sort.
import { isCouple, NONE } from '../market/market';
import { contractRank, optionRank } from '../market/ranks';
import { type Judgement, vacanciesOf } from '../market/stability';
import type { Subject } from '../market/subject';
import { ordinal } from '../wording/english';

/** A number sorts as one. `Infinity` stands for nothing and comes last. */
export type Value = string | number;

export interface Rows {
  readonly columns: readonly { readonly title: string; readonly format?: (value: number) => string }[];
  readonly rows: readonly { readonly subject: Subject; readonly cells: readonly Value[]; readonly blocks: boolean }[];
}

export function panelPeopleRows({ market, matching, heldOption, heldContract, blocking }: Judgement): Rows {
  const blockers = new Set(blocking.map((option) => market.applicantOfOption[option]));
  return {
    columns: [
      { title: 'Person' },
      { title: 'Couple' },
      { title: 'Job' },
      { title: 'Choice', format: ordinal },
      { title: "Job's choice", format: ordinal },
    ],
    rows: market.personNames.map((name, person) => {
      const index = market.applicantOfPerson[person];
      const cells = [
        name,
        isCouple(market, index) ? market.applicantNames[index] : Infinity,
        matching[person] === NONE ? Infinity : market.jobNames[matching[person]],
        heldOption[index] < 0 ? Infinity : optionRank(market, heldOption[index]),
        heldContract[person] === NONE ? Infinity : contractRank(market, heldContract[person]),
      ];
      return { subject: { side: 'applicant', index }, cells, blocks: blockers.has(index) };
    }),
  };
}

export function panelJobRows(judgement: Judgement): Rows {
  const { jobNames, positions, contractStart } = judgement.market;
  return {
    columns: [{ title: 'Job' }, { title: 'Positions' }, { title: 'Vacant' }, { title: 'People ranked' }],
    rows: jobNames.map((name, index) => ({
      subject: { side: 'job', index },
      cells: [name, positions[index], vacanciesOf(judgement, index), contractStart[index + 1] - contractStart[index]],
      blocks: false,
    })),
  };
}

export function valueText(value: Value, format: (value: number) => string = String): string {
  return typeof value === 'string' ? value : value === Infinity ? '–' : format(value);
}

let collator: Intl.Collator | undefined;

/** Puts r2 before r10. */
export function compareValues(one: Value, other: Value): number {
  if (typeof one === 'string' && typeof other === 'string')
    return (collator ??= new Intl.Collator(undefined, { numeric: true })).compare(one, other);
  if (one === other) return 0;
  return typeof one === 'string' ? -1 : typeof other === 'string' ? 1 : one - other;
}
