// Proposes a reading where one table holds the applicants and another the jobs.
import { AnswerIds } from '../decision';
import type { Reading } from '../reading';
import { completeReading } from './complete';
import type { Inquiry } from './inquiry';
import type { Owners } from './owners';
import { LINKED, type Pairing } from './pairing';
import { giveAnswered, readLists } from './roles';
import { recordShape } from './shape';
import { decideSides } from './sides';
import { Sketch } from './sketch';

/** Pairings whose scores are this close fit about equally well. */
const CLOSE = 0.12;

/** Whether two columns of names part the rows alike, so that only the spelling of the names depends on the choice. */
export const partAlike = (one: Owners, other: Owners): boolean => one.size === other.size && one.runs === other.runs;

function rivalsOf(owners: Owners, [best, ...rest]: readonly Pairing[]): Owners[] {
  const at = best.sides.indexOf(owners);
  const isRanked = best.links[1 - at] >= LINKED;
  const isTitled = ['name', 'applicant', 'job'].includes(owners.columns[0].title.role) && owners.table.heading.isTitled;
  const close = rest.filter(
    ({ score, sides }) => score > best.score - CLOSE && sides[at].table === owners.table && sides[at] !== owners,
  );
  return isTitled
    ? []
    : [...new Set(close.map(({ sides }) => sides[at]))].filter(
        (rival) => isRanked || rival.columns[0].kind === 'text' || !partAlike(rival, owners),
      );
}

/** A further table that could stand in for one of the two is a doubt, unless the names of the sheets tell. */
function askAboutStandIns([best, ...rest]: readonly Pairing[], sketches: readonly Sketch[], inquiry: Inquiry): void {
  const used = best.sides.map(({ table }) => table.index);
  for (const { sides, score } of rest) {
    const others = sides.filter(({ table }) => !used.includes(table.index));
    if (others.length !== 1 || score < best.score - 1) continue;
    const replaced = sketches.find(({ table }) => !sides.some((side) => side.table.index === table.index)) as Sketch;
    const [{ table }] = others;
    const isNamed = (name?: string): boolean => /^(?:applicants|jobs)$/i.test(name ?? '');
    if (inquiry.answers[AnswerIds.holds(replaced.table.index)] !== undefined) continue;
    inquiry.decide({
      id: AnswerIds.holds(table.index),
      question: `Should ${table.label} be read in the place of ${replaced.table.label}?`,
      choices: [
        ['nothing', `No, read ${replaced.table.label}`],
        [replaced.holds, `Yes, read ${table.label}`],
      ],
      guess: 'nothing',
      isSure: isNamed(replaced.table.sheet.name) && !isNamed(table.sheet.name),
      reason: `Both hold ${replaced.holds}, and only one is read.`,
      at: { table: table.index },
    });
  }
}

/** `pairings` are best first, and `candidates` the possible names of every table. */
export function readTwoTables(
  pairings: readonly Pairing[],
  candidates: readonly Owners[],
  inquiry: Inquiry,
): Reading | undefined {
  const [best] = pairings;
  for (const owners of best.sides) recordShape(owners, rivalsOf(owners, pairings), inquiry);
  const further = candidates.filter(({ table }) => !best.sides.some((side) => side.table.index === table.index));
  const [people, places] = decideSides(best, further, inquiry);
  const onlyPositions = inquiry.answers[AnswerIds.holds(places.table.index)] === 'positions';
  const [applicants, jobs] = [
    new Sketch(people, 'applicants', places, inquiry),
    new Sketch(places, onlyPositions ? 'positions' : 'jobs', people, inquiry),
  ];
  readLists(applicants);
  if (onlyPositions) giveAnswered(jobs);
  else readLists(jobs, applicants);
  if (!hasUsableLists(applicants) || (jobs.with('choice').length > 0 && !hasUsableLists(jobs))) return undefined;
  const reading = completeReading({ applicants, jobs, further, counts: { people: people.size, jobs: places.size } });
  const isUsed = ({ table: { sheet } }: Owners): boolean =>
    reading.tables.some(({ file, sheet: name }) => file === sheet.fileIndex && name === sheet.name);
  askAboutStandIns(
    pairings.filter(({ sides }) =>
      sides.every((side) => !further.includes(side) || (!isUsed(side) && (side.isLong || !side.haveManyRows))),
    ),
    [applicants, jobs],
    inquiry,
  );
  return reading;
}

/** Several rows a name with one choice each and no rank are neither repeats nor a list whose order is known. */
export function hasUsableLists(sketch: Sketch): boolean {
  const { length } = sketch.with('choice', 'grid');
  const isUnranked =
    length === 1 &&
    sketch.owners.haveManyRows &&
    sketch.owners.size > 2 &&
    sketch.with('rank').length === 0 &&
    !sketch.extras.choiceRows;
  return length > 0 && !isUnranked;
}
