// The code actions for couples: spelling out a word, joining two singles, and mending a short form.
import { CodeActionKind, type Range } from 'vscode-languageserver';
import { isDeclared, type Declared } from '../../../language/assemble';
import type { Change } from '../../../language/edits/apply-change';
import { whyNotACouple } from '../../../language/edits/couples';
import { contains, partAt, sliceAt } from '../../../language/symbols';
import type { Span } from '../../../language/syntax';
import { OWN_LISTS, type CoupleDraft, type JobPair } from '../../../model/input/draft';
import type { Finding } from '../../../model/input/findings';
import { contractsOf, NONE } from '../../../model/market/market';
import { COUPLE_WORDS, type CoupleWord } from '../../../model/market/own-lists';
import { optionRank } from '../../../model/market/ranks';
import { count } from '../../../model/words/english';
import { jobText, nameText, optionJobNames, personText, spelledOut } from '../../../model/words/names';
import { escapeTitle } from '../escape';
import type { View } from '../open-market';
import type { Action } from './actions';
import { textEdits } from './changes';
import { optionsOfWord } from './couple-words';

export interface Fix {
  readonly title: string;
  readonly changes: readonly Change[];
}

export function coupleActions(view: View, range: Range): Action[] {
  if (view.marketErrorCount > 0) return [];
  const [start, end] = [view.textDocument.offsetAt(range.start), view.textDocument.offsetAt(range.end)];
  return [...spellingOut(view, start), ...joinings(view, { start, end })].map(({ title, changes }) => ({
    title: escapeTitle(title),
    kind: CodeActionKind.RefactorRewrite,
    edits: textEdits(view, changes),
  }));
}

function spellingOut(view: View, offset: number): Fix[] {
  const found = partAt(view.document, offset, ['words']);
  const options = found && optionsOfWord(view, found.slice.index, found.item);
  if (!found || !options?.length) return [];
  const { market, document } = view;
  const pairs = {
    ranks: options.map((option) => optionJobNames(market, option) as unknown as JobPair),
    tiers: options.map((option) => optionRank(market, option)),
  };
  const title = `Spell Out ${document.text.slice(found.span.start, found.span.end)} as ${count(options.length, 'Pair')}`;
  return [{ title, changes: [{ kind: 'spell-out', at: found.span, pairs }] }];
}

/** On a single's name, with each neighbour. For a selection, the singles at its two ends. */
function joinings({ document }: View, { start, end }: Span): Fix[] {
  const singles = document.declared.applicant;
  const [first, last] = [start, Math.max(start, end - 1)].map((offset) => sliceAt(document, offset));
  if (!isDeclared(first) || first.declaration.kind !== 'single') return [];
  const isOnName = contains(first.declaration.name, start - first.offset);
  const others = first !== last ? [last] : isOnName ? [singles[first.index + 1], singles[first.index - 1]] : [];
  return others.flatMap((other) => {
    if (other?.declaration?.kind !== 'single') return [];
    const names = [first, other as Declared]
      .sort((one, two) => one.offset - two.offset)
      .map(({ declaration }) => declaration.draft.name);
    if (whyNotACouple(document, [first, other as Declared])) return [];
    return { title: `Join ${names.map(nameText).join(' and ')} into a Couple`, changes: [{ kind: 'join', names }] };
  });
}

/** For a finding on a couple's name, word or own list. */
export function shortFormFixes(view: View, { code, at }: Finding<Span>): Fix[] {
  const { declaration } = sliceAt(view.document, at.start);
  if (declaration?.kind !== 'couple') return [];
  const { name, words = [] } = declaration.draft as CoupleDraft;
  const ending = (...added: CoupleWord[]): Fix[] =>
    words.some(({ word }) => added.includes(word))
      ? []
      : [
          {
            title: `End the list with ${added.join(' > ')}`,
            changes: [{ kind: 'add-words', couple: name, words: added }],
          },
        ];
  if (code === 'no-fallback') return ending('alone');
  if (code === 'no-pairs')
    return words.length > 0 ? ending('apart') : [...ending(...COUPLE_WORDS), ...ending('together')];
  return ownJobFixes(view, at);
}

function ownJobFixes(view: View, at: Span): Fix[] {
  const { document, market } = spelledOut(view);
  const found = partAt(document, at.start, OWN_LISTS);
  if (!found) return [];
  const half = OWN_LISTS.indexOf(found.part);
  const person = market.memberStart[found.slice.index] + half;
  const job = market.shortForms?.[found.slice.index]?.own[half].jobs[found.item] ?? NONE;
  if (job === NONE) return [];
  const [name, who, where] = [market.jobNames[job], personText(market, person), jobText(market, job)];
  const isRanked = contractsOf(market, job).some((contract) => market.contractPerson[contract] === person);
  const positions = market.positions[job] + 1;
  const mend: Fix = isRanked
    ? {
        title: `Give ${where} ${count(positions, 'position')}`,
        changes: [{ kind: 'set-positions', job: name, positions }],
      }
    : {
        title: `Let ${where} take ${who}`,
        changes: [{ kind: 'rank-last', side: 'job', name, ranked: [market.personNames[person]] }],
      };
  return [mend, { title: `Remove ${where} from ${who}'s list`, changes: [{ kind: 'remove-entry', at }] }];
}
