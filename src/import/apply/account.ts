// The short account of an import, which an organiser can check at a glance.
import type { ApplicantDraft, JobPair, ListDraft, MarketDraft } from '../../model/input/draft';
import { count, figure, listed } from '../../model/words/english';
import { spell, spellJobs } from '../../model/words/names';

const [MOST_TIERS, MOST_NAMED] = [5, 5];
/** With long names, a list stops at the tier that passes this many characters, but shows two to give its direction. */
const GLANCE = 120;

/** A sentence a line. */
export function accountOf(draft: MarketDraft, leftOut: readonly string[]): string[] {
  const { applicants, jobs, commonOrder } = draft;
  const couples = applicants.filter(({ members }) => members).length;
  const positions = jobs.reduce((sum, job) => sum + job.positions, 0);
  const people = `${count(applicants.length + couples, 'person', 'people')}${couples > 0 ? ` (${count(couples, 'couple')})` : ', no couples,'}`;
  const ranked = new Set(draft.groups?.flatMap((group) => (group.list ? group.jobs : [])));
  const open = jobs.filter((job) => job.open && !hasList(job) && !job.except && !ranked.has(job.name)).length;
  const { person, job, common } = samplesOf(draft);
  const empty = [...applicants, ...jobs]
    .filter((list) => !hasList(list) && !list.open && !('fixed' in list && list.fixed))
    .map(ownerOf);
  const who = open === jobs.length ? 'Every job takes' : open === 1 ? '1 job takes' : `${figure(open)} jobs take`;
  return [
    `${people} and ${count(jobs.length, 'job')} with ${count(positions, 'position')}.`,
    person,
    job,
    open > 0 && `${who} anyone who names it${commonOrder ? ', in the common order' : ', with no preference'}.`,
    common,
    rulesSentence(draft),
    empty.length === 0
      ? 'No list is empty.'
      : `${listed(empty, MOST_NAMED)} ${empty.length === 1 ? 'has an empty list' : 'have empty lists'}, and will have no match.`,
    leftOut.length === 0 ? 'Nothing was left out.' : `Left out: ${leftOut.join('; ')}.`,
  ].filter((line) => typeof line === 'string');
}

function rulesSentence({ jobs, groups = [], applicants }: MarketDraft): string | undefined {
  const lists = [...jobs, ...applicants, ...groups.map(({ list }) => list)];
  const counts = [
    count(groups.length, 'group'),
    count([...jobs, ...groups].filter(({ minimum }) => minimum).length, 'minimum'),
    count(applicants.flatMap(({ fixed }) => fixed ?? []).filter(Boolean).length, 'fixed place'),
    count(lists.flatMap((list) => list?.except ?? []).length, 'exception'),
  ].filter((text) => !/^(?:0|no) /.test(text));
  return counts.length > 0 ? `The rules have ${listed(counts)}.` : undefined;
}

/** For a view that shows the lists themselves. */
export function withoutSamples(account: readonly string[], draft: MarketDraft): string[] {
  const samples = Object.values(samplesOf(draft));
  return account.filter((line) => !samples.includes(line));
}

function samplesOf({
  applicants,
  jobs,
  commonOrder,
}: MarketDraft): Partial<Record<'person' | 'job' | 'common', string>> {
  const [person, job] = [applicants.find(hasList), jobs.find(hasList)];
  return {
    person: person && `${ownerOf(person)} ${person.members ? 'rank' : 'ranks'} ${inWords(person)}.`,
    job: job && `${spell(job.name)} ranks ${inWords(job)}.`,
    common: commonOrder && hasList(commonOrder) ? `The common order is ${inWords(commonOrder)}.` : undefined,
  };
}

function hasList({ ranks }: ListDraft<unknown>): boolean {
  return ranks.length > 0;
}

function ownerOf({ name, members }: Pick<ApplicantDraft, 'name' | 'members'>): string {
  return members ? members.map(spell).join(' with ') : spell(name);
}

function inWords({ ranks, tiers, open }: ListDraft<string | JobPair>): string {
  const groups: string[][] = [];
  let shown = 0;
  for (; shown < ranks.length; shown++) {
    const isTied = tiers !== undefined && shown > 0 && tiers[shown] === tiers[shown - 1];
    if (!isTied && (groups.length === MOST_TIERS || (groups.length > 1 && groups.join().length > GLANCE))) break;
    if (!isTied) groups.push([]);
    groups[groups.length - 1].push(spellJobs([ranks[shown]].flat()));
  }
  const words = groups.map((names) => (names.length > 1 ? `${listed(names, MOST_NAMED)} equally` : names[0]));
  const rest = [
    ...(shown < ranks.length ? [`${figure(ranks.length - shown)} more`] : []),
    ...(open ? ['all the rest'] : []),
  ];
  return [...words, ...rest].join(', then ');
}
