// Offers the names and keywords that fit at the cursor.
import { type CompletionItem, CompletionItemKind, type CompletionList } from 'vscode-languageserver';
import type { PlacedSlice } from '../../../language/assemble';
import { sliceAt } from '../../../language/symbols';
import type { GroupDraft } from '../../../model/input/draft';
import { isCouple, membersOf, NONE, optionsOf, range } from '../../../model/market/market';
import { starTaking } from '../../../model/market/open-lists';
import { contractRank } from '../../../model/market/ranks';
import { ordinal } from '../../../model/words/english';
import { optionJobNames, shownName, spellJobs } from '../../../model/words/names';
import { DECLARATION_KEYWORDS } from '../../../model/words/vocabulary';
import { applicantNamed } from '../analysis';
import { rangeOf, type View } from '../open-market';
import { completionContext, entryKey, type Slot } from './completion-context';
import { WORD_MEANINGS } from './couple-words';
import { snippetItems } from './snippets';

const MOST_ITEMS = 500;
/** Any two jobs that take anyone make a pair, so only this many are paired up. */
const MOST_OPEN_JOBS = 50;
const TAKES_ANYONE = 'takes anyone who applies';

interface Candidate {
  /** One name, `null` for `none`, or a pair of them. */
  readonly names: (string | null)[];
  readonly kind: CompletionItemKind;
  /** How the other side ranks this one. Candidates with it come first. */
  readonly detail?: string;
}

const NO_JOB: Candidate = { names: [null], kind: CompletionItemKind.Keyword };

export function completion(view: View, offset: number, takesSnippets = false): CompletionList | undefined {
  const slice = sliceAt(view.document, offset);
  const context = completionContext(slice, offset);
  if (!context) return undefined;
  const { slot, typed } = context;
  const taken = 'taken' in slot ? slot.taken : new Set();
  const fresh = candidates(view, slice, slot).filter(({ names }) => !taken.has(entryKey(...names)));
  const isIncomplete = fresh.length > MOST_ITEMS;
  const wanted = isIncomplete ? typed.replace(/^"/, '').toLowerCase() : '';
  const fitting = fresh.filter(({ names }) => names.join().toLowerCase().includes(wanted));
  const items = [...fitting.filter((each) => each.detail), ...fitting.filter((each) => !each.detail)]
    .slice(0, MOST_ITEMS)
    .map(({ names, kind, detail }) => {
      const label = spellJobs(names);
      const filterText = typed.startsWith('"') && label[0] !== '"' ? `"${label}"` : label;
      return { label, kind, detail, filterText };
    });
  const keywords = keywordsFor(slot, context.startsLine).map((label) => ({ label, kind: CompletionItemKind.Keyword }));
  const rest = slice.declaration?.kind === 'single' ? 'every other job' : 'everyone else who applies';
  const star =
    slot.wants === 'entry' && slot.allowsStar ? [{ label: '*', kind: CompletionItemKind.Keyword, detail: rest }] : [];
  const words = (slot.wants === 'entry' ? (slot.words ?? []) : []).map((label) => ({
    label,
    kind: CompletionItemKind.Keyword,
    detail: WORD_MEANINGS[label],
  }));
  const replaced = rangeOf(view, context.span);
  const mayDeclare = keywords.some(({ label }) => label === DECLARATION_KEYWORDS[0]);
  const snippets = takesSnippets && mayDeclare ? snippetItems(replaced) : [];
  return {
    isIncomplete,
    items: [...words, ...items, ...star, ...keywords]
      .map((item, index): CompletionItem => ({
        ...item,
        sortText: String(index).padStart(4, '0'),
        textEdit: { range: replaced, newText: item.label },
      }))
      .concat(snippets),
  };
}

function keywordsFor(slot: Slot, startsLine: boolean): string[] {
  if (slot.wants === 'keyword')
    return [...(slot.mayDeclare ? DECLARATION_KEYWORDS : []), ...(slot.word ? [slot.word] : [])];
  const mayEndEmptyList = slot.wants === 'entry' && slot.who === undefined && slot.taken.size === 0 && startsLine;
  return mayEndEmptyList ? [...DECLARATION_KEYWORDS] : [];
}

function candidates(view: View, { declaration, index }: PlacedSlice, slot: Slot): Candidate[] {
  const { market } = view;
  // While the head is being typed, the partner may be no one yet.
  if (slot.wants === 'own') return jobs(view, view.directory.people.get(slot.who ?? '') ?? market.personNames.length);
  if (!declaration || !('taken' in slot)) return [];
  if (slot.wants === 'who') return unplacedApplicants(view, slot.taken);
  if (declaration.kind === 'job') return people(view, applicantsTo(view, [index]));
  if (declaration.kind === 'group') {
    const { jobs: names } = declaration.draft as GroupDraft;
    if (slot.wants === 'job')
      return [...view.directory.jobs.keys()]
        .reverse()
        .map((name) => ({ names: [name], kind: CompletionItemKind.Class }));
    return people(
      view,
      applicantsTo(
        view,
        names.flatMap((name) => view.directory.jobs.get(name) ?? []),
      ),
    );
  }
  if (declaration.kind === 'common') return people(view, new Set());
  const applicant = slot.who === undefined ? index : applicantNamed(view, slot.who);
  if (applicant === undefined || (declaration.kind === 'matching' && slot.who === undefined)) return [];
  const members = membersOf(market, applicant);
  if (slot.wants === 'half') return members.length === 2 ? [...jobs(view, members[slot.half]), NO_JOB] : [];
  if (slot.who === undefined) return members.length === 2 ? acceptablePairs(view, members) : jobs(view, members[0]);
  const person = view.directory.people.get(slot.who);
  if (person !== undefined) return [...jobs(view, person), NO_JOB];
  const listed = optionsOf(market, applicant).filter((option) => market.effective[option]);
  return [...listed.map((option) => optionJobNames(market, option)), [null, null]].map(pair);
}

function pair(names: (string | null)[]): Candidate {
  return { names, kind: CompletionItemKind.Value };
}

function unplacedApplicants({ market }: View, placed: ReadonlySet<string>): Candidate[] {
  return market.applicantNames.flatMap((name, applicant) => {
    if (membersOf(market, applicant).some((person) => placed.has(entryKey(market.personNames[person])))) return [];
    return [
      { names: [name], kind: isCouple(market, applicant) ? CompletionItemKind.Struct : CompletionItemKind.Variable },
    ];
  });
}

function applicantsTo({ market }: View, wanted: readonly number[]): Set<number> {
  const [applied, isWanted] = [new Set<number>(), new Uint8Array(market.jobNames.length)];
  for (const job of wanted) isWanted[job] = 1;
  market.optionJobs.forEach((job, half) => {
    if (job !== NONE && isWanted[job])
      applied.add(market.memberStart[market.applicantOfOption[half >> 1]] + (half & 1));
  });
  return applied;
}

function people({ market, directory }: View, applied: ReadonlySet<number>): Candidate[] {
  return market.personNames.flatMap((name, person) => {
    if (directory.people.get(name) !== person) return [];
    return [
      { names: [name], kind: CompletionItemKind.Variable, detail: applied.has(person) ? 'applied here' : undefined },
    ];
  });
}

function jobs({ market, directory }: View, person: number): Candidate[] {
  const contracts = new Int32Array(market.jobNames.length).fill(NONE);
  const [{ contractPerson }, takes] = [market, starTaking(market)];
  for (let at = contractPerson.indexOf(person); at >= 0; at = contractPerson.indexOf(person, at + 1)) {
    contracts[market.jobOfContract[at]] = at;
  }
  const detailOf = (job: number): string | undefined => {
    if (contracts[job] !== NONE)
      return `ranks ${shownName(market.personNames[person])} ${ordinal(contractRank(market, contracts[job]))}`;
    return (market.writtenContracts?.[job] ?? NONE) === NONE || !takes(job, person) ? undefined : TAKES_ANYONE;
  };
  return range(0, contracts.length)
    .filter((job) => directory.jobs.get(market.jobNames[job]) === job)
    .map((job) => ({
      names: [market.jobNames[job]],
      kind: CompletionItemKind.Class,
      detail: detailOf(job),
    }));
}

/** The pairs that the jobs would accept. Any other can be completed half by half. */
function acceptablePairs(view: View, members: readonly number[]): Candidate[] {
  const [firsts, seconds] = members.map((person) => {
    let openJobs = 0;
    const willing = jobs(view, person).filter(
      ({ detail }) => detail && (detail !== TAKES_ANYONE || openJobs++ < MOST_OPEN_JOBS),
    );
    return [...willing.flatMap(({ names }) => names), null];
  });
  const hasRoomForBoth = (job: string | null): boolean =>
    job !== null && view.market.positions[view.directory.jobs.get(job) as number] >= 2;
  return firsts.flatMap((first) =>
    seconds.filter((second) => first !== second || hasRoomForBoth(first)).map((second) => pair([first, second])),
  );
}
