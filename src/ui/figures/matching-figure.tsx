// Draws a matching as a standalone figure: people, jobs, and the lines between them.
import type { JSX } from 'preact';
import type { ApplicantId, JobId, PersonId } from '../../model/market/ids';
import { couplesOf, membersOf, NONE, range, type Market } from '../../model/market/market';
import { closedWith } from '../../model/market/rule-standing';
import { holdersOf, vacanciesOf, type Judgement } from '../../model/market/stability';
import { figure } from '../../model/words/english';
import { plain } from '../../model/words/marks';
import { goesByMembers, shownName } from '../../model/words/names';
import { applicantChoice } from '../../results/explain/outcomes';
import { verdictLine } from '../../results/verdict';
import { judgedLinks, wholeCast } from '../panel/figure';
import { BLUE, EDGE, FILL, QUIET, RED, sheetSvg, svgText, widest } from './sheet';

const [ROW, BOX, GAP, PADDING, SEAT, NOTE_SIZE] = [36, 28, 150, 10, 16, 11];

function Box({
  x,
  y,
  width,
  height = BOX,
  name,
  note,
}: Record<'x' | 'y' | 'width', number> & { height?: number; name: string; note: string }): JSX.Element {
  return (
    <>
      <rect x={x} y={y - height / 2} width={width} height={height} rx="5" fill={FILL} stroke={EDGE} />
      <text x={x + PADDING} y={y + 5}>
        {name}
      </text>
      {note !== '' && (
        <text x={x + width - PADDING} y={y + 4} text-anchor="end" font-size={NOTE_SIZE} fill={QUIET}>
          {note}
        </text>
      )}
    </>
  );
}

function columnWidth(names: readonly string[], notes: readonly string[]): number {
  return Math.max(48, widest(names) + (notes.some(Boolean) ? widest(notes, NOTE_SIZE) + PADDING : 0) + 2 * PADDING);
}

function jobNote(judgement: Judgement, job: JobId): string {
  const [positions, vacancies] = [judgement.market.positions[job], vacanciesOf(judgement, job)];
  if (closedWith(judgement, job)) return 'closed';
  if (positions === 1) return vacancies > 0 ? 'vacant' : '';
  return `${figure(positions - vacancies)} of ${figure(positions)}`;
}

function coupleLabel(market: Market, couple: ApplicantId): string {
  return goesByMembers(market, couple) ? '' : svgText(shownName(market.applicantNames[couple]));
}

export function matchingSvg(judgement: Judgement, label: string, notes: readonly string[]): string {
  const { market, matching } = judgement;
  const cast = wholeCast(judgement);
  const people = cast.applicants.flatMap((applicant) => membersOf(market, applicant));
  const [personNames, jobNames] = [market.personNames, market.jobNames].map((names) =>
    names.map(shownName).map(svgText),
  );
  const personNotes = market.personNames.map((_, person) =>
    matching[person] === NONE ? 'unmatched' : plain(applicantChoice(judgement, market.applicantOfPerson[person]) ?? ''),
  );
  const jobNotes = cast.jobs.map((job) => jobNote(judgement, job));
  const couples = couplesOf(market);
  const left = couples.length > 0 ? widest(couples.map((each) => coupleLabel(market, each))) + 20 : 0;
  const [personWidth, jobWidth] = [columnWidth(personNames, personNotes), columnWidth(jobNames, jobNotes)];
  const [from, to] = [left + personWidth, left + personWidth + GAP];

  const rowOf = new Map(people.map((person, row) => [person, row]));
  const seats = cast.jobs.map((job) =>
    holdersOf(judgement, job).toSorted((one, other) => rowOf.get(one)! - rowOf.get(other)!),
  );
  const boxes = seats.map(({ length }) => Math.max(BOX, SEAT * length + 8));
  const jobsHeight = boxes.reduce((total, box) => total + box + ROW - BOX, 0);
  const height = Math.max(ROW * people.length, jobsHeight);
  // The shorter column spreads out, so that the lines stay level.
  const personY = (person: PersonId): number => Math.round(((rowOf.get(person)! + 0.5) * height) / people.length);
  let top = 0;
  const jobY = boxes.map((box) => {
    const room = box + ROW - BOX + (height - jobsHeight) / boxes.length;
    return Math.round((top += room) - room / 2);
  });
  const curve = (person: PersonId, end: number): string =>
    `M${from} ${personY(person)}C${from + GAP / 2} ${personY(person)} ${from + GAP / 2} ${end} ${to} ${end}`;
  const blocking = judgedLinks(judgement, cast).filter(({ person, job }) => job !== NONE && matching[person] !== job);

  const content = (
    <>
      <g fill="none" stroke={RED} stroke-width="1.8" stroke-dasharray="6 4">
        {[...new Set(blocking.map(({ person, job }) => curve(person, jobY[job])))].map((path) => (
          <path d={path} />
        ))}
      </g>
      <g fill="none" stroke={BLUE} stroke-width="2">
        {seats.flatMap((holders, job) =>
          holders.map((person, seat) => (
            <path d={curve(person, jobY[job] + SEAT * (seat - (holders.length - 1) / 2))} />
          )),
        )}
      </g>
      {couples.map((couple) => {
        const [first, second] = membersOf(market, couple).map(personY);
        return (
          <>
            <path d={`M${left} ${first}h-10V${second}h10`} fill="none" stroke={QUIET} stroke-width="1.5" />
            <text x={left - 16} y={(first + second) / 2 + 5} text-anchor="end">
              {coupleLabel(market, couple)}
            </text>
          </>
        );
      })}
      {people.map((person) => (
        <Box x={left} y={personY(person)} width={personWidth} name={personNames[person]} note={personNotes[person]} />
      ))}
      {range(0, jobNames.length).map((job) => (
        <Box x={to} y={jobY[job]} width={jobWidth} height={boxes[job]} name={jobNames[job]} note={jobNotes[job]} />
      ))}
    </>
  );
  const legend = blocking.length > 0 ? ['Dashed lines are blocking coalitions.'] : [];
  const caption = [`${label}: ${verdictLine(judgement)}`, ...legend, ...notes];
  return sheetSvg({ width: to + jobWidth, height, content, caption });
}
