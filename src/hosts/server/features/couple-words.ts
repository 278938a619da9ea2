// Says which pairs `together`, `apart` or `alone` stands for, in a hover and an inlay hint.
import type { InlayHint } from 'vscode-languageserver';
import type { Declared } from '../../../language/assemble';
import { partAt } from '../../../language/symbols';
import type { Span } from '../../../language/syntax';
import { range } from '../../../model/market/market';
import type { CoupleWord } from '../../../model/market/own-lists';
import { isBlocking } from '../../../model/market/stability';
import { optionStanding } from '../../../model/market/standing';
import { whyJobsAgree } from '../../../model/words/coalitions';
import { count } from '../../../model/words/english';
import { applicantText, optionText } from '../../../model/words/names';
import { standingText } from '../../../results/explain/ties';
import type { View } from '../open-market';
import type { Paragraph } from './star-hover';

export const WORD_MEANINGS: Readonly<Record<CoupleWord, string>> = {
  together: 'both at one job, or at two that share a group',
  apart: 'both placed, at jobs that share no group',
  alone: 'one partner placed, and the other not',
};
/** Beyond these, only the held pair and the first that block are listed. */
const [FIRST_SHOWN, BLOCKING_SHOWN] = [30, 10];

/** Nothing where an error keeps the word from being spelled out. */
export function optionsOfWord({ market }: View, couple: number, item: number): number[] | undefined {
  const [word, first] = [market.shortForms?.[couple]?.words[item], market.optionStart[couple]];
  return word && range(first + word.start, first + word.end);
}

export function wordHover(
  view: View,
  offset: number,
): { span: Span; paragraph: Paragraph; source?: string } | undefined {
  const found = partAt(view.document, offset, ['words']);
  const options = found && optionsOfWord(view, found.slice.index, found.item);
  if (!found || !options) return undefined;
  const { market, shown } = view;
  const { judgement } = shown;
  const word = found.slice.declaration.parts?.words?.words[found.item].name as CoupleWord;
  const held = judgement?.heldOption[found.slice.index];
  const blocking = options.filter((option) => judgement && isBlocking(judgement, option));
  const isListed = (option: number, at: number): boolean =>
    at < FIRST_SHOWN || option === held || blocking.slice(0, BLOCKING_SHOWN).includes(option);
  const markOf = (option: number): string => {
    if (option === held) return ' ✓ held';
    if (judgement && blocking.includes(option)) return ` ⚠ blocking: ${whyJobsAgree(judgement, option)}`;
    return market.effective[option] ? '' : ' ✗ unacceptable';
  };
  const listed = options.filter(isListed);
  const who = applicantText(market, found.slice.index);
  const lines = [
    options.length === 0 ? `For ${who} that is no pair.` : `For ${who} that is ${count(options.length, 'pair')}:`,
    ...listed.map(
      (option) => `  ${standingText(optionStanding(market, option))}: ${optionText(market, option)}${markOf(option)}`,
    ),
    ...(listed.length < options.length ? [`  and ${count(options.length - listed.length, 'other pair')}`] : []),
  ];
  const source = judgement && `Shown matching: ${shown.label}`;
  return { span: found.span, paragraph: { title: word, detail: WORD_MEANINGS[word], lines }, source };
}

export function wordHints(view: View, { declaration, offset, index }: Declared): InlayHint[] {
  return (declaration.parts?.words?.words ?? []).flatMap(({ end }, item) => {
    const word = view.market.shortForms?.[index]?.words[item];
    const position = view.textDocument.positionAt(offset + end);
    return word ? { position, label: count(word.end - word.start, 'pair'), paddingLeft: true } : [];
  });
}
