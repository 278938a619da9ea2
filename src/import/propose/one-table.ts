// Proposes a reading where one table is all there is.
import { AnswerIds } from '../decision';
import type { Reading } from '../reading';
import { findBothSides, ranksItself } from './both-sides';
import { groupedBy } from './column';
import { completeReading } from './complete';
import { labelsOf, type Inquiry } from './inquiry';
import { findNamedJobs } from './lone-table';
import { hasSecondHeader } from './misfit';
import { likenessToNames, type Owners } from './owners';
import { readLists } from './roles';
import { recordShape } from './shape';
import { ALL_BUT_SOME } from './shares';
import { Sketch } from './sketch';
import { hasUsableLists, partAlike } from './two-tables';

const CLOSE = 0.1;

/** Titles like "Wahl 1" and "Wahl 2", of which there are fewer than names. */
function hasSeries({ table, size }: Owners): boolean {
  const numbered = table.columns
    .slice(0, 100)
    .filter(({ numbering, kind }) => numbering.number !== undefined && numbering.stem !== '' && kind === 'text');
  return [...groupedBy(numbered, ({ numbering }) => numbering.stem).values()].some(
    (series) => series.length > 1 && series.length < size && series.some(({ numbering }) => numbering.number === 1),
  );
}

function readBothSides(candidates: readonly Owners[], inquiry: Inquiry): Reading | undefined {
  for (const owners of candidates) {
    const isLone = inquiry.answers[AnswerIds.holds(owners.table.index)] === 'applicants';
    const sides = isLone ? undefined : findBothSides(owners, inquiry);
    if (!sides) continue;
    const { column, reading, isJob, rankable } = sides;
    const jobCount = [...owners.rowsOf.values()].filter(([row]) => isJob(row)).length;
    const sketch = new Sketch(owners, 'both', rankable, inquiry);
    sketch.give(column, reading);
    sketch.isJob = isJob;
    readLists(sketch);
    const counts = { people: owners.size - jobCount, jobs: jobCount };
    return hasUsableLists(sketch)
      ? completeReading({ applicants: sketch, jobs: sketch, further: [], counts })
      : undefined;
  }
  return undefined;
}

/** `candidates` may name the applicants, and `all` are the possible names of every table. */
export function readOneTable(
  candidates: readonly Owners[],
  all: readonly Owners[],
  inquiry: Inquiry,
): Reading | undefined {
  const scores = new Map(
    candidates.map((owners) => [
      owners,
      likenessToNames(owners) -
        (owners.table.sheet.isTurned && !hasSeries(owners) ? 0.45 : 0) +
        (hasSeries(owners) ? 0.2 : 0) -
        (owners.isLong && owners.columns[0].title.role === 'job' ? 0.3 : 0),
    ]),
  );
  const scoreOf = (owners: Owners): number => scores.get(owners) as number;
  const sorted = candidates.toSorted((one, other) => scoreOf(other) - scoreOf(one));
  const both = readBothSides(
    sorted
      .slice(0, 6)
      .filter(
        (owners) =>
          owners === sorted[0] ||
          (!owners.table.sheet.isTurned && (owners.isLong || owners.size > ALL_BUT_SOME * owners.rowCount)),
      ),
    inquiry,
  );
  if (both) return both;
  // A class list has plainer names than the answers, and no lists.
  const hasChoices = ({ table }: Owners): number =>
    Number(
      all.some((other) => other.table.index !== table.index) &&
        !table.sheet.isTurned &&
        table.columns.some(({ title }) => title.role === 'choice'),
    ) +
    2 * Number(inquiry.answers[AnswerIds.holds(table.index)] === 'applicants');
  const likeliest = sorted
    .filter((owners) => owners === sorted.find(({ table }) => table === owners.table))
    .sort((one, other) => hasChoices(other) - hasChoices(one));
  for (const owners of likeliest) {
    if (inquiry.answers[AnswerIds.holds(owners.table.index)] === 'both') return undefined;
    if (ranksItself(owners) || hasSecondHeader(owners.table)) return undefined;
    const named = findNamedJobs(owners, inquiry);
    if (!named || (owners.table.sheet.isTurned && !named.isSure && owners !== sorted[0])) continue;
    const isTitled = ['name', 'applicant'].includes(owners.columns[0].title.role);
    const isRival = (other: Owners): boolean =>
      other !== owners &&
      other.table === owners.table &&
      scoreOf(other) > scoreOf(owners) - CLOSE &&
      (other.columns[0].kind === 'text' || !partAlike(other, owners));
    recordShape(owners, isTitled ? [] : sorted.filter(isRival), inquiry);
    const sketch = new Sketch(owners, 'applicants', named.rankable, inquiry);
    readLists(sketch);
    if (!hasUsableLists(sketch)) return undefined;
    const lists = sketch.with('choice', 'grid');
    const ofJobs = owners.columns[0].title.role === 'job' || owners.table.titled('positions').length > 0;
    if (ofJobs && !owners.haveManyRows && inquiry.answers[AnswerIds.holds(owners.table.index)] !== 'applicants')
      return undefined;
    if (!named.isSure || ofJobs) {
      const isGrid = sketch.with('grid').length > 0;
      const question = isGrid
        ? `Are ${labelsOf(lists)} the jobs?`
        : `Are the jobs named in ${labelsOf(lists)} (${lists[0].examples})?`;
      inquiry.hasRole(lists[0], isGrid ? 'grid' : 'choice', {
        question,
        reason: 'There is no table of jobs to compare with.',
        guess: true,
      });
    }
    return completeReading({
      applicants: sketch,
      further: all.filter(({ table }) => table.index !== owners.table.index),
      counts: { people: owners.size, jobs: named.rankable.rowsOf.size },
    });
  }
  return undefined;
}
