// Writes markets and matchings as .match text.
import type { ApplicantDraft, JobDraft, ListDraft, MarketDraft, MatchingDraft } from '../model/input/draft';
import { printable, spell, spellJobs } from '../model/words/names';
import { layoutBlock, layoutList } from './layout';

/** A market as the formatter would leave it. */
export function printMarket(
  { jobs, applicants, matchings, commonOrder }: MarketDraft,
  comments: readonly string[] = [],
): string {
  const sections = [
    printComments(comments),
    jobs.map(printJob).join('') + (commonOrder ? printList('job *', commonOrder, spell) : ''),
    applicants.map(printApplicant).join(''),
    ...matchings.map(printMatching),
  ];
  return sections.filter((section) => section !== '').join('\n');
}

export function printComments(comments: readonly string[]): string {
  return comments.map((comment) => `// ${printable(comment)}\n`).join('');
}

function printList<Entry>(
  head: string,
  { ranks, tiers, open }: ListDraft<Entry>,
  textOf: (entry: Entry) => string,
): string {
  const chunks = ranks.map((entry, index) => ({
    text: textOf(entry),
    isTiedWithNext: tiers && tiers[index] === tiers[index + 1],
  }));
  return `${layoutList({ text: `${head}:` }, open ? [...chunks, { text: '*' }] : chunks).join('\n')}\n`;
}

function printJob(job: JobDraft): string {
  return printList(`job ${spell(job.name)}${job.positions === 1 ? '' : ` positions ${job.positions}`}`, job, spell);
}

function printApplicant(applicant: ApplicantDraft): string {
  const name = spell(applicant.name);
  if (!applicant.members) return printList(`single ${name}`, applicant, spell);
  return printList(`couple ${name} (${applicant.members.map(spell).join(', ')})`, applicant, spellJobs);
}

export function printMatching({ name, entries }: MatchingDraft): string {
  const chunks = entries.map(({ who, jobs }) => ({ text: `${spell(who)} = ${spellJobs(jobs)}` }));
  return `${layoutBlock({ text: `matching ${spell(name)} {` }, chunks).join('\n')}\n`;
}

/** `base`, or `base-2`, `base-3`, … if that is taken. */
export function unusedName(base: string, taken: readonly { readonly name: string }[]): string {
  const names = new Set(taken.map(({ name }) => name));
  let name = base;
  for (let number = 2; names.has(name); number++) name = `${base}-${number}`;
  return name;
}
