// Writes markets and matchings as .match text.
import {
  withWordsAmong,
  type ApplicantDraft,
  type GroupDraft,
  type JobDraft,
  type ListDraft,
  type MarketDraft,
  type MatchingDraft,
} from '../model/input/draft';
import { sizeText } from '../model/input/values';
import { printable, spell, spellJobs } from '../model/words/names';
import { layoutBlock, layoutCouple, layoutList, SOFT_SPACE, type Chunk } from './layout';

/** A market as the formatter would leave it. */
export function printMarket(
  { jobs, groups = [], applicants, matchings, commonOrder }: MarketDraft,
  comments: readonly string[] = [],
): string {
  const sections = [
    printComments(comments),
    jobs.map(printJob).join('') + (commonOrder ? printList('job *', commonOrder, spell) : ''),
    groups.map(printGroup).join(''),
    applicants.map(printApplicant).join(''),
    ...matchings.map(printMatching),
  ];
  return sections.filter((section) => section !== '').join('\n');
}

export function printComments(comments: readonly string[]): string {
  return comments.map((comment) => `// ${printable(comment)}\n`).join('');
}

export function chunksOf<Entry>({ ranks, tiers }: ListDraft<Entry>, textOf: (entry: Entry) => string): Chunk[] {
  return ranks.map((entry, index) => ({
    text: textOf(entry),
    isTiedWithNext: tiers && tiers[index] === tiers[index + 1],
  }));
}

function printList<Entry>(head: string, list: ListDraft<Entry>, textOf: (entry: Entry) => string): string {
  const { open, except } = list;
  const chunks = chunksOf(list, textOf);
  const star = { text: except?.length ? `* except ${printNames(except)}` : '*' };
  return printLines({ text: `${head}:` }, open ? [...chunks, star] : chunks);
}

function printLines(head: Chunk, entries: readonly Chunk[]): string {
  return `${layoutList(head, entries).join('\n')}\n`;
}

function printNames(names: readonly string[], space = SOFT_SPACE): string {
  return `(${names.map(spell).join(`,${space}`)})`;
}

function printJob(job: JobDraft): string {
  const size = sizeText(job);
  return printList(`job ${spell(job.name)}${size === '1' ? '' : ` positions ${size}`}`, job, spell);
}

function printGroup(group: GroupDraft): string {
  const size = sizeText(group);
  const head = `group ${spell(group.name)} ${printNames(group.jobs)}${size && ` positions ${size}`}`;
  return group.list ? printList(head, group.list, spell) : printLines({ text: head }, []);
}

function printApplicant(applicant: ApplicantDraft): string {
  const name = spell(applicant.name);
  const fixed = applicant.fixed === undefined ? '' : ` = ${spellJobs([applicant.fixed].flat())}`;
  if (!applicant.members) return printList(`single ${name}${fixed}`, applicant, spell);
  const { members, own, words } = applicant;
  const entries = withWordsAmong(chunksOf(applicant, spellJobs), words, (text) => ({ text }));
  if (!own) return printLines({ text: `couple ${name} ${printNames(members, ' ')}${fixed}:` }, entries);
  const [first, second] = own.map((list, half) => [{ text: `${spell(members[half])}:` }, ...chunksOf(list, spell)]);
  const withComma = first.with(-1, { text: `${first[first.length - 1].text},` });
  const sections = [[{ text: `couple ${name} (` }], withComma, second, [{ text: `)${fixed}:` }, ...entries]];
  return `${layoutCouple(sections).join('\n')}\n`;
}

export function printMatching({ name, entries }: MatchingDraft): string {
  const chunks = entries.map(({ who, jobs }) => ({ text: `${spell(who)} = ${spellJobs(jobs)}` }));
  return `${layoutBlock({ text: `matching ${spell(name)} {` }, chunks).join('\n')}\n`;
}

/** The comments are inside the block, so that they go wherever it goes. */
export function printKept(draft: MatchingDraft, comments: readonly string[]): string {
  const inside = printComments(comments).replace(/^(?=.)/gm, '    ');
  return printMatching(draft).replace(/\{(\}?)\n/, (_, end: string) => `{\n${inside}${end && '}\n'}`);
}

/** `base`, or `base-2`, `base-3`, … if that is taken. */
export function unusedName(base: string, taken: readonly { readonly name: string }[]): string {
  const names = new Set(taken.map(({ name }) => name));
  let name = base;
  for (let number = 2; names.has(name); number++) name = `${base}-${number}`;
  return name;
}
