// Finds the cells of jobs that speak of a column of the people: who is eligible, or a quota that cannot be kept.
import { saysAnyone, splitNames } from '../cells';
import { bestBy, groupedBy, keyOf, saysNothing, shareOf, type Column } from './column';
import { holdsNames } from './fit';
import { STOPPING } from './inquiry';
import {
  shareWord,
  speaksOfGroup,
  speaksOfLeast,
  speaksOfMost,
  speaksOfOtherAmount,
  speaksOfRestriction,
  stemsOf,
} from './rule-words';
import { CLEARLY_MOST } from './shares';
import type { Sketch } from './sketch';

const [COLUMNS_TRIED, MOST_KINDS] = [40, 40];

interface Trait {
  readonly sketch: Sketch;
  readonly column: Column;
  readonly kinds: ReadonlySet<string>;
}

/** Columns that sort people into a few kinds. */
function traitsOf(people: readonly Sketch[]): Trait[] {
  return people.flatMap((sketch) =>
    sketch
      .openTo('trait')
      .slice(0, COLUMNS_TRIED)
      .flatMap((column) => {
        const kinds = new Set(
          column.values.flatMap(({ text }) => [text, ...splitNames(text.slice(0, 200))].map(keyOf)),
        );
        const sorts =
          kinds.size > 1 &&
          kinds.size <= MOST_KINDS &&
          column.distinctShare < 1 &&
          !column.isYesOrNo &&
          column.kind !== 'time';
        return sorts || sketch.inquiry.roleOf(column) ? [{ sketch, column, kinds }] : [];
      }),
  );
}

function partsOf({ values }: Column, { kinds }: Trait): string[][] {
  const isKnown = (text: string): boolean => kinds.has(keyOf(text));
  return values.map(({ text }) =>
    splitNames(text.slice(0, 500), isKnown)
      .filter((part) => !saysAnyone(part) && !saysNothing(part))
      .map(keyOf),
  );
}

export function findEligibility(jobs: Sketch, people: readonly Sketch[]): void {
  const { inquiry } = jobs;
  const open = jobs.openTo('eligible').slice(0, COLUMNS_TRIED);
  const traits = open.length > 0 ? traitsOf(people) : [];
  const fit = (column: Column, trait: Trait): number => {
    const share = shareOf(
      partsOf(column, trait).filter(({ length }) => length > 0),
      (parts) => parts.some((key) => trait.kinds.has(key)),
    );
    const isTitled = shareWord(column, trait.column) || column.text === trait.column.text;
    if (inquiry.roleOf(column)) return 1 + share + Number(inquiry.roleOf(trait.column) === 'trait');
    // Small numbers fit by chance.
    return trait.column.kind === 'number' && !isTitled && !speaksOfRestriction(column.text)
      ? 0
      : share < CLEARLY_MOST
        ? 0
        : share + Number(isTitled);
  };
  const found = open.flatMap((column) => {
    const trait = bestBy(traits, (each) => fit(column, each));
    if (!trait && inquiry.roleOf(column)) jobs.give(column, { role: 'eligible' });
    return trait && fit(column, trait) > 0 && !speaksOfLeast(column.text.replace(/required|needs?/i, ''))
      ? [{ column, trait }]
      : [];
  });

  let link = 0;
  for (const [trait, own] of groupedBy(found, ({ trait }) => trait)) {
    const columns = own.map(({ column }) => column);
    const [first] = columns;
    const isTitled = columns.some(({ text }) => speaksOfRestriction(text));
    const leavesOpen =
      first.values.some(({ text }) => saysAnyone(text)) || (first.filledShare < 1 && !speaksOfGroup(first.text));
    const guess = isTitled || leavesOpen;
    const isEligibility =
      inquiry.whichRole(first, {
        question: `Does a job take only people whose ${trait.column.label} is in its ${first.label}?`,
        choices: [
          ['eligible', 'Yes'],
          ['unused', 'No, leave it out'],
        ],
        guess: guess ? 'eligible' : 'unused',
        isOpen: !guess && speaksOfGroup(first.text),
        warning: `${first.label} has values of the people's ${trait.column.label}, and is not read as who is eligible`,
        reason: `It holds values of that column (${first.examples})${guess ? '' : ', but may only describe the job'}.`,
      }) === 'eligible';
    if (!isEligibility) continue;
    for (const column of columns) jobs.give(column, { role: 'eligible', link });
    trait.sketch.give(trait.column, { role: 'trait', link: link++ });
  }
}

/** A number for a kind of people, like "Max international" or "Min GPA". Until the minimums are known, `onlyOfKinds` spares other bounds. */
export function askAboutQuotas(jobs: Sketch, people: readonly Sketch[], onlyOfKinds = false): void {
  const { inquiry } = jobs;
  const open = jobs
    .openTo('positions')
    .slice(0, COLUMNS_TRIED)
    .filter((column) => column.kind === 'number' && !inquiry.roleOf(column));
  const theirs = people.flatMap(({ table, owners }) =>
    table.columns
      .slice(0, COLUMNS_TRIED)
      .filter((column) => !owners.columns.includes(column) && !column.isNumberedChoice),
  );
  for (const column of open) {
    const isBound = speaksOfLeast(column.text) || speaksOfMost(column.text);
    const stems = stemsOf(column.text);
    const hasKind = (other: Column): boolean =>
      other.kind === 'text' &&
      other.distinctShare < CLEARLY_MOST &&
      !holdsNames(other, jobs.owners) &&
      other.values.some(({ text }) => text.length < 30 && stemsOf(text).some((stem) => stems.includes(stem)));
    const about = theirs.find(
      (other) => hasKind(other) || (isBound && other.title.role !== 'choice' && shareWord(column, other)),
    );
    if (
      !about &&
      (onlyOfKinds ||
        !isBound ||
        speaksOfOtherAmount(column.text) ||
        column.values.length === 0 ||
        inquiry.isInDoubt(column))
    )
      continue;
    inquiry.whichRole(column, {
      question: `${column.label} looks like a rule that Matchwright cannot keep. Go on without it?`,
      choices: [['unused', 'Yes, and say so in the record'], STOPPING],
      guess: 'unused',
      reason: about
        ? `It seems to set a bound by the people's ${about.label}. Split each job into one for each kind, or bar those who do not qualify.`
        : 'It seems to be a further bound on each job.',
    });
    jobs.setAside(column);
  }
}
