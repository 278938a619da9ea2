// Writes markets and matchings as .match text.
import type { ApplicantDraft, JobDraft, MarketDraft, MatchingDraft } from '../input/draft';
import { printable, spell, spellJobs } from '../wording/names';
import { layoutBlock, layoutList } from './layout';

/** A market as the formatter would leave it. */
export function printMarket({ jobs, applicants, matchings }: MarketDraft, comments: readonly string[] = []): string {
  const sections = [
    printComments(comments),
    jobs.map(printJob).join(''),
    applicants.map(printApplicant).join(''),
    ...matchings.map(printMatching),
  ];
  return sections.filter((section) => section !== '').join('\n');
}

export function printComments(comments: readonly string[]): string {
  return comments.map((comment) => `// ${printable(comment)}\n`).join('');
}

function printList(head: string, entries: readonly string[]): string {
  const chunks = entries.map((text) => ({ text }));
  return `${layoutList({ text: `${head}:` }, chunks).join('\n')}\n`;
}

function printJob({ name, positions, ranks }: JobDraft): string {
  return printList(`job ${spell(name)}${positions === 1 ? '' : ` positions ${positions}`}`, ranks.map(spell));
}

function printApplicant({ name, members, ranks }: ApplicantDraft): string {
  if (!members) return printList(`single ${spell(name)}`, ranks.map(spell));
  return printList(`couple ${spell(name)} (${members.map(spell).join(', ')})`, ranks.map(spellJobs));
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
