// The rows of the panel's tables, and how their values read and sort.
import type { ApplicantId } from '../../model/market/ids';
import { NONE } from '../../model/market/market';
import { closedWith, holdsFixedPlace } from '../../model/market/rule-standing';
import { vacanciesOf, type Judgement } from '../../model/market/stability';
import {
  areAllEqual,
  contractStanding,
  heldStanding,
  holdsUnderStar,
  type Standing,
} from '../../model/market/standing';
import type { Subject } from '../../model/market/subject';
import { shownName } from '../../model/words/names';
import { applicantChoice } from '../../results/explain/outcomes';
import { standingText } from '../../results/explain/ties';
import { coupleCell } from '../../results/result';

/** A number sorts as one, and so does a standing. `Infinity` stands for nothing and comes last. */
export type Value = string | number | Standing;

export interface Rows {
  readonly columns: readonly { readonly title: string }[];
  readonly rows: readonly { readonly subject: Subject; readonly cells: readonly Value[]; readonly blocks: boolean }[];
}

export function panelPeopleRows(judgement: Judgement): Rows {
  const { market, matching, heldContract, blocking } = judgement;
  const [jobNames, showsRanks] = [market.jobNames.map(shownName), !areAllEqual(market)];
  const blockers = new Set(blocking.map((option) => market.applicantOfOption[option]));
  return {
    columns: [
      { title: 'Person' },
      { title: 'Couple' },
      { title: 'Job' },
      { title: 'Choice' },
      ...(showsRanks ? [{ title: "Job's choice" }] : []),
    ],
    rows: market.personNames.map((name, person) => {
      const index = market.applicantOfPerson[person];
      const cells = [
        shownName(name),
        coupleCell(market, person) ?? Infinity,
        matching[person] === NONE ? Infinity : jobNames[matching[person]],
        choiceValue(judgement, index),
        ...(showsRanks
          ? [heldContract[person] === NONE ? Infinity : contractStanding(market, heldContract[person])]
          : []),
      ];
      return { subject: { side: 'applicant', index }, cells, blocks: blockers.has(index) };
    }),
  };
}

function choiceValue(judgement: Judgement, applicant: ApplicantId): Value {
  const isChosen = !holdsFixedPlace(judgement, applicant) && !holdsUnderStar(judgement, applicant);
  return (isChosen ? heldStanding : applicantChoice)(judgement, applicant) ?? Infinity;
}

export function panelJobRows(judgement: Judgement): Rows {
  const { jobNames, positions, contractStart } = judgement.market;
  return {
    columns: [{ title: 'Job' }, { title: 'Positions' }, { title: 'Vacant' }, { title: 'People ranked' }],
    rows: jobNames.map((name, index) => ({
      subject: { side: 'job', index },
      cells: [
        shownName(name),
        positions[index],
        closedWith(judgement, index) ? 'closed' : vacanciesOf(judgement, index),
        contractStart[index + 1] - contractStart[index],
      ],
      blocks: false,
    })),
  };
}

export function valueText(value: Value): string {
  return typeof value === 'object' ? standingText(value) : value === Infinity ? '–' : String(value);
}

let collator: Intl.Collator | undefined;

/** Puts r2 before r10. */
export function compareValues(one: Value, other: Value): number {
  // A job under `*`, or a fixed one, comes after the choices.
  if (typeof one === 'object' && typeof other === 'string') return -1;
  if (typeof one === 'string' && typeof other === 'object') return 1;
  if (typeof one === 'object') return compareValues(one.rank, other);
  if (typeof other === 'object') return compareValues(one, other.rank);
  if (typeof one === 'string' && typeof other === 'string')
    return (collator ??= new Intl.Collator(undefined, { numeric: true })).compare(one, other);
  if (one === other) return 0;
  return typeof one === 'string' ? -1 : typeof other === 'string' ? 1 : one - other;
}
