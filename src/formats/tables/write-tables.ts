// Lays out markets and matchings as rows.
import type { LoadedMarket } from '../../input/loaded-market';
import { contractsOf, couplesOf, type Market, membersOf, NONE, optionsOf, range } from '../../market/market';
import { optionRank } from '../../market/ranks';
import { holdersOf, type Judgement, UNLISTED, vacanciesOf } from '../../market/stability';
import { exactCell, exactText, nameCell } from './cells';
import type { Row } from './csv';

/** Names that differ only in case are written exactly, so that they are not taken for a slip. */
function cellsOf(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return names.map((name) => {
    const isTwin = seen.has(name.toLowerCase());
    seen.add(name.toLowerCase());
    return isTwin ? exactCell(name) : nameCell(name);
  });
}

function partnerOf(market: Market, person: number): number | undefined {
  return membersOf(market, market.applicantOfPerson[person]).find((member) => member !== person);
}

/** A market as its two tables. Couples' own names and matchings get columns only if there are any. */
export function marketTables(
  { market, matchings }: Pick<LoadedMarket, 'market' | 'matchings'>,
  isLong = false,
): { Applicants: Row[]; Jobs: Row[] } {
  const [people, jobs] = [cellsOf(market.personNames), cellsOf(market.jobNames)];
  const hasOwnName = (applicant: number): boolean =>
    market.applicantNames[applicant] !==
    membersOf(market, applicant)
      .map((person) => market.personNames[person])
      .join('+');
  const namesCouples = couplesOf(market).some(hasOwnName);

  const personLists = people.map((name, person) => {
    const applicant = market.applicantOfPerson[person];
    const half = person - market.memberStart[applicant];
    const head = [
      name,
      people[partnerOf(market, person) ?? NONE] ?? '',
      ...(namesCouples ? [hasOwnName(applicant) ? nameCell(market.applicantNames[applicant]) : ''] : []),
      ...matchings.map(({ matching }) => jobs[matching[person]] ?? ''),
    ];
    return {
      head,
      choices: optionsOf(market, applicant).map((option) => jobs[market.optionJobs[2 * option + half]] ?? 'none'),
    };
  });
  const jobLists = jobs.map((name, job) => ({
    head: [name, market.positions[job]],
    choices: contractsOf(market, job).map((contract) => people[market.contractPerson[contract]]),
  }));
  const titles = [
    'name',
    'partner',
    ...(namesCouples ? ['couple name'] : []),
    ...matchings.map(({ name }) => `matching: ${exactText(name)}`),
  ];
  const layout = isLong ? longRows : wideRows;
  return { Applicants: layout(titles, personLists), Jobs: layout(['name', 'positions'], jobLists) };
}

type Lists = readonly { readonly head: Row; readonly choices: readonly string[] }[];

function wideRows(titles: Row, lists: Lists): Row[] {
  const longest = lists.reduce((most, { choices }) => Math.max(most, choices.length), 1);
  const header = [...titles, ...range(1, longest + 1).map((rank) => `choice ${rank}`)];
  return [header, ...lists.map(({ head, choices }) => [...head, ...choices])];
}

function longRows(titles: Row, lists: Lists): Row[] {
  const rows = lists.flatMap(({ head, choices }) =>
    choices.length === 0 ? [[...head, '', '']] : choices.map((choice, index) => [...head, index + 1, choice]),
  );
  return [[...titles, 'rank', 'choice'], ...rows];
}

/** One row a person. A partner's choice is the rank of the couple's pair. */
export function peopleRows({ market, matching, heldOption }: Judgement): Row[] {
  const rows = market.personNames.map((name, person) => {
    const held = heldOption[market.applicantOfPerson[person]];
    const partner = partnerOf(market, person);
    return [
      nameCell(name),
      matching[person] === NONE ? '' : nameCell(market.jobNames[matching[person]]),
      held === NONE ? '' : held === UNLISTED ? 'unlisted' : optionRank(market, held),
      partner === undefined ? '' : nameCell(market.personNames[partner]),
    ];
  });
  return [['person', 'job', 'choice', 'partner'], ...rows];
}

/** One row a job, with its people from its favourite down. */
export function jobRows(judgement: Judgement): Row[] {
  const { market } = judgement;
  const rows = market.jobNames.map((name, job) => [
    nameCell(name),
    market.positions[job],
    vacanciesOf(judgement, job),
    ...holdersOf(judgement, job).map((person) => nameCell(market.personNames[person])),
  ]);
  const most = rows.reduce((longest, { length }) => Math.max(longest, length - 3), 1);
  return [['job', 'positions', 'positions left', ...range(1, most + 1).map((each) => `person ${each}`)], ...rows];
}
