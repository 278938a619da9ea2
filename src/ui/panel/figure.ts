// Chooses who is in a picture of a matching, and where its lines run.
import type { ApplicantId, ContractId, GroupId, JobId, OptionId, PersonId } from '../../model/market/ids';
import { limitsOf } from '../../model/market/limits';
import { applicantsOf, halvesOf, isCouple, membersOf, NONE, range, type Market } from '../../model/market/market';
import { isClosed } from '../../model/market/rule-standing';
import { jobsOfGroup } from '../../model/market/rules';
import { holdersOf, isBlocking, vacanciesOf, type Judgement } from '../../model/market/stability';
import type { Subject } from '../../model/market/subject';
import { preferredContracts, preferredOptions } from '../../results/explain/explain';
import { isSmall } from './model';
import { isLong } from './short-names';

export type LinkKind = 'match' | 'blocking' | 'wish' | 'offer' | 'chosen' | 'rejected';

export interface Link {
  readonly person: PersonId;
  readonly job: JobId;
  readonly kind: LinkKind;
}

/** Who is in a picture. */
export interface Cast {
  readonly applicants: readonly ApplicantId[];
  readonly jobs: readonly JobId[];
}

const NEIGHBOURS = 6;
const MOST_HOLDERS = 10;
const SORTED_FROM = 8;

/** A small market whole; of a large one, the subject and those who decide its outcome. */
export function castOf(judgement: Judgement, subject: Subject | undefined): Cast {
  const { market } = judgement;
  if (isSmall(market))
    return market.rules?.groupNames.length
      ? levelled(judgement, byGroup(market, wholeCast(judgement)))
      : wholeCast(judgement);
  return subject
    ? levelled(judgement, byGroup(market, neighbourhood(judgement, subject)))
    : { applicants: [], jobs: [] };
}

/** The groups that a job is in. It is drawn inside the first: the one that ranks for it, or else one with a limit. */
export function groupsAround(market: Market, job: JobId): GroupId[] {
  const { rules } = market;
  if (!rules) return [];
  const all = range(0, rules.groupNames.length).filter((group) => jobsOfGroup(rules, group).includes(job));
  const first = [rules.rankingGroup[job], ...(limitsOf(market)?.groupsOfJob[job] ?? [])];
  return [...new Set([...first, ...all])].filter((group) => group !== NONE);
}

function frameOf(market: Market, job: JobId): GroupId {
  return groupsAround(market, job)[0] ?? NONE;
}

/** A group's jobs follow the first of them. */
function byGroup(market: Market, cast: Cast): Cast {
  const frames = cast.jobs.map((job) => frameOf(market, job));
  const place = (at: number): number => (frames[at] === NONE ? at : frames.indexOf(frames[at]));
  const order = range(0, frames.length).sort((one, other) => place(one) - place(other));
  return { ...cast, jobs: order.map((at) => cast.jobs[at]) };
}

export function wholeCast(judgement: Judgement): Cast {
  const { market } = judgement;
  const cast = { applicants: applicantsOf(market), jobs: range(0, market.jobNames.length) };
  return cast.applicants.length < SORTED_FROM ? cast : levelled(judgement, cast);
}

/** People stand level with their jobs, so that few lines cross. */
function levelled({ market, matching }: Judgement, cast: Cast): Cast {
  const level = (applicant: ApplicantId): number => {
    const levels = membersOf(market, applicant)
      .map((person) => cast.jobs.indexOf(matching[person]))
      .filter((each) => each >= 0);
    return levels.length === 0 ? cast.jobs.length : (levels[0] + levels[levels.length - 1]) / 2;
  };
  return { ...cast, applicants: cast.applicants.toSorted((one, other) => level(one) - level(other)) };
}

function neighbourhood(judgement: Judgement, { side, index }: Subject): Cast {
  const { market, matching } = judgement;
  const jobsOf = (people: readonly PersonId[]): JobId[] => people.map((person) => matching[person]);
  const cast = (people: readonly PersonId[], jobs: readonly JobId[]): Cast => ({
    applicants: [...new Set(people.map((person) => market.applicantOfPerson[person]))],
    jobs: [...new Set(jobs)].filter((job) => job !== NONE),
  });
  if (side === 'job') {
    const preferred = preferredContracts(judgement, index)
      .slice(0, NEIGHBOURS)
      .map((contract) => market.contractPerson[contract]);
    return cast([...holdersOf(judgement, index).slice(0, MOST_HOLDERS), ...preferred], [index, ...jobsOf(preferred)]);
  }
  const options = preferredOptions(judgement, index);
  const wished = [...options.filter((option) => isBlocking(judgement, option)), ...options].flatMap((option) =>
    halvesOf(market, option),
  );
  const jobs = [...new Set(wished.map(({ job }) => job))].filter((job) => job !== NONE).slice(0, NEIGHBOURS);
  const members = membersOf(market, index);
  return cast(
    [...members, ...jobs.flatMap((job) => holdersOf(judgement, job).slice(-1))],
    [...jobs, ...jobsOf(members)],
  );
}

function linksOfOptions(market: Market, options: readonly OptionId[], kind: LinkKind): Link[] {
  return options.flatMap((option) => halvesOf(market, option).map(({ person, job }) => ({ person, job, kind })));
}

export function contractLinks(market: Market, contracts: readonly ContractId[], kind: LinkKind): Link[] {
  return contracts.map((each) => ({ person: market.contractPerson[each], job: market.jobOfContract[each], kind }));
}

/** The blocking coalitions, and what the selected one would rather have. */
export function judgedLinks(judgement: Judgement, { applicants }: Cast, selected?: Subject): Link[] {
  const { market } = judgement;
  const blocking = applicants
    .flatMap((each) => preferredOptions(judgement, each))
    .filter((option) => isBlocking(judgement, option));
  const links = linksOfOptions(market, blocking, 'blocking');
  if (!selected) return links;
  if (selected.side === 'applicant')
    return [...links, ...linksOfOptions(market, preferredOptions(judgement, selected.index), 'wish')];
  const wishes = preferredContracts(judgement, selected.index).map((contract) => market.contractPerson[contract]);
  return [...links, ...wishes.map((person): Link => ({ person, job: selected.index, kind: 'wish' }))];
}

/**
 * Heights in the rows of a column, which the style sheet repeats. All rows of a column are equally high, and both columns
 * are as high as the picture. So a line's ends are known as shares of that height, however the names wrap.
 */
const [PERSON, COUPLE_HEAD, LEAST_JOB, LEAST_LONG_JOB, MOST_JOB] = [3, 2, 3, 4, 12];
const [GROUP_HEAD, GROUP_FOOT] = [2, 1];
/** In pixels, where nothing wraps. They only decide how much blank space centres the shorter column. */
const [PERSON_ROW, JOB_ROW] = [12, 16];
const MOST_VACANT_SEATS = 4;

export interface Figure {
  /** Blank rows above and below each column's cards. */
  readonly padding: { readonly people: number; readonly jobs: number };
  /** By job of the cast: its holders that are in the picture, then NONE for some of its vacancies. */
  readonly seats: readonly (readonly PersonId[])[];
  /** By job of the cast: the rows that it takes. */
  readonly spans: readonly number[];
  /** By job of the cast: the group that it is drawn inside, or NONE. */
  readonly frames: readonly GroupId[];
  /** Their ends are shares of the height. */
  readonly lines: readonly (Link & { readonly from: number; readonly to: number })[];
}

/** Places the matches and further links. Of several links between two, the first is drawn. */
export function figureOf(judgement: Judgement, { applicants, jobs }: Cast, links: readonly Link[]): Figure {
  const { market } = judgement;
  const personY = new Map<PersonId, number>();
  let left = 0;
  for (const applicant of applicants) {
    if (isCouple(market, applicant)) left += COUPLE_HEAD;
    for (const person of membersOf(market, applicant)) personY.set(person, (left += PERSON) - PERSON / 2);
  }
  const seats = jobs.map((job) => [
    ...holdersOf(judgement, job)
      .filter((person) => personY.has(person))
      .sort((one, other) => personY.get(one)! - personY.get(other)!),
    ...range(0, Math.min(MOST_VACANT_SEATS, isClosed(judgement, job) ? 0 : vacanciesOf(judgement, job))).map(
      () => NONE,
    ),
  ]);
  const least = jobs.some((job) => isLong(market.jobNames[job])) ? LEAST_LONG_JOB : LEAST_JOB;
  const spans = seats.map(({ length }) => Math.max(least, Math.min(length + 1, MOST_JOB)));
  let right = 0;
  const frames = jobs.map((job) => frameOf(market, job));
  const middles = spans.map((span, at) => {
    const isEnd = (next: number): boolean => frames[at] !== NONE && frames[next] !== frames[at];
    const top = right + (isEnd(at - 1) ? GROUP_HEAD : 0);
    right = top + span + (isEnd(at + 1) ? GROUP_FOOT : 0);
    return top + span / 2;
  });
  const blank = (pixels: number, row: number): number => Math.max(0, Math.floor(pixels / row / 2));
  const excess = left * PERSON_ROW - right * JOB_ROW;
  const padding = { people: blank(-excess, PERSON_ROW), jobs: blank(excess, JOB_ROW) };
  const matches = jobs.flatMap((job, at) => seats[at].map((person): Link => ({ person, job, kind: 'match' })));
  const drawn = new Set<string>();
  const lines = [...matches, ...links].flatMap((link) => {
    const [at, from, key] = [jobs.indexOf(link.job), personY.get(link.person), `${link.person} ${link.job}`];
    if (at < 0 || from === undefined || drawn.has(key)) return [];
    drawn.add(key);
    const seat = seats[at].indexOf(link.kind === 'match' ? link.person : NONE);
    const to = middles[at] + (seat < 0 ? 0 : ((seat + 1) / (seats[at].length + 1) - 0.5) * spans[at]);
    return [
      {
        ...link,
        from: (padding.people + from) / (left + 2 * padding.people),
        to: (padding.jobs + to) / (right + 2 * padding.jobs),
      },
    ];
  });
  return { padding, seats, spans, frames, lines: lines.reverse() };
}
