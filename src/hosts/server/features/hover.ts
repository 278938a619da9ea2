// Explains the name, option or `*` under the pointer.
import { type Hover, type MarkupContent, MarkupKind } from 'vscode-languageserver';
import { sideOf } from '../../../language/assemble';
import { entryAt, mentionAt, type Mention } from '../../../language/symbols';
import { shift } from '../../../language/syntax';
import { optionOfEntry } from '../../../model/input/spots';
import { groupSize, isRanking, jobSize, type Size } from '../../../model/market/limits';
import { isCouple, membersOf, NONE } from '../../../model/market/market';
import { hasTies } from '../../../model/market/ranks';
import { hasRules, jobsOfGroup } from '../../../model/market/rules';
import type { Judgement } from '../../../model/market/stability';
import type { Subject } from '../../../model/market/subject';
import { peopleText } from '../../../model/words/coalitions';
import { count, figure } from '../../../model/words/english';
import { plain } from '../../../model/words/marks';
import { applicantText, goesByMembers, nameText, optionText } from '../../../model/words/names';
import { reservationPairs } from '../../../paper/theory/conditions';
import { explain, explanationLines } from '../../../results/explain/explanations';
import { optionOutcome } from '../../../results/explain/misses';
import { groupOutcome } from '../../../results/explain/outcomes';
import type { Origin } from '../../../results/explain/ties';
import { reservationsText } from '../../../results/paper/profile';
import { applicantNamed } from '../analysis';
import { escapeMarkdown, sentenceMarkdown } from '../escape';
import { rangeOf, type View } from '../open-market';
import { wordHover } from './couple-words';
import { shownDraw } from '../shown-result';
import { starAt, type Paragraph } from './star-hover';

interface Section {
  readonly title: string;
  readonly detail: string;
  readonly lines: (judgement: Judgement, origin: Origin) => readonly string[];
}

export function hover(view: View, offset: number, inMarkdown: boolean): Hover | undefined {
  const { shown, document } = view;
  const render = inMarkdown ? asMarkdown : asText;
  const star = starAt(view, offset);
  if (star) return { contents: render([star.paragraph]), range: rangeOf(view, star.span) };
  const word = wordHover(view, offset);
  if (word) return { contents: render([word.paragraph], word.source), range: rangeOf(view, word.span) };
  const mention = mentionAt(document, offset);
  const found = entryAt(document, offset);
  const onOption = found && sideOf(found.slice.declaration.kind) === 'applicant' ? found : undefined;
  const sections = [
    onOption &&
      shown.judgement &&
      optionSection(view, optionOfEntry(view.market, onOption.slice.index, onOption.entry)),
    mention && nameSection(view, mention),
  ].filter((section) => section !== undefined);
  const span =
    mention ?? (onOption && shift(onOption.slice.declaration.entries[onOption.entry], onOption.slice.offset));
  if (!span || (sections.length === 0 && (shown.judgement || !onOption))) return undefined;
  const origin = { trace: shown.kind === 'pi' && shown.judgement ? view.trace() : undefined, draw: shownDraw(view) };
  const paragraphs = sections.map(({ lines, ...head }) => ({
    ...head,
    lines: shown.judgement ? lines(shown.judgement, origin) : [],
  }));
  const source = `Shown matching: ${shown.label}${shown.judgement ? '' : `, ${shown.obstacle}`}`;
  return { contents: render(paragraphs, source), range: rangeOf(view, span) };
}

function asText(paragraphs: readonly Paragraph[], source?: string): MarkupContent {
  const texts = paragraphs.map(({ title, detail, lines }) => [`${title} · ${detail}`, ...lines].join('\n'));
  return { kind: MarkupKind.PlainText, value: plain([...texts, ...(source ? [source] : [])].join('\n\n')) };
}

function asMarkdown(paragraphs: readonly Paragraph[], source?: string): MarkupContent {
  const texts = paragraphs.map(({ title, detail, lines }) =>
    [`**${escapeMarkdown(plain(title))}** · ${sentenceMarkdown(detail)}`, ...markdownLines(lines)].join('  \n'),
  );
  return {
    kind: MarkupKind.Markdown,
    value: [...texts, ...(source ? [`*${escapeMarkdown(plain(source))}*`] : [])].join('\n\n'),
  };
}

/** Indented lines become a list, which an empty line ends. */
function markdownLines(lines: readonly string[]): string[] {
  const isItem = (line?: string): boolean => line?.startsWith(' ') ?? false;
  return lines.map(
    (line, index) => (isItem(line) ? '- ' : isItem(lines[index - 1]) ? '\n' : '') + sentenceMarkdown(line.trimStart()),
  );
}

function optionSection({ market }: View, option: number): Section {
  return {
    title: optionText(market, option),
    detail: `option of ${applicantText(market, market.applicantOfOption[option])}`,
    lines: (judgement, { trace, draw }) => [optionOutcome(judgement, option, trace, draw)],
  };
}

const MOST_REASONS = 8;

function explained(subject: Subject): Section['lines'] {
  return (judgement, origin) => explanationLines(explain(judgement, subject, origin.trace, MOST_REASONS, origin));
}

/** "3 positions", "2 to 4 positions", or "0, or 3 to 5 positions". */
function positionsText({ minimum, mayClose, positions }: Size): string {
  const least = minimum > 0 ? `${minimum === positions ? 'exactly' : `${figure(minimum)} to`} ` : '';
  return `${mayClose ? '0, or ' : ''}${least}${count(positions, 'position')}`;
}

function groupSection({ market: { rules } }: View, name: string): Section | undefined {
  const group = rules?.groupNames.indexOf(name) ?? NONE;
  if (!rules || group === NONE) return undefined;
  const size = groupSize(rules, group);
  const cap = size.positions === Infinity ? '' : ` with ${positionsText(size)} in all`;
  const ranks = isRanking(rules, group) ? ', which ranks for them' : '';
  const detail = `group of ${count(jobsOfGroup(rules, group).length, 'job')}${cap}${ranks}`;
  return { title: nameText(name), detail, lines: (judgement) => groupOutcome(judgement, group) };
}

function nameSection(view: View, { name, namespace }: Mention): Section | undefined {
  const { market, directory } = view;
  if (namespace === 'group') return groupSection(view, name);
  const job = namespace === 'job' ? directory.jobs.get(name) : undefined;
  if (job !== undefined) {
    const detail = `job with ${positionsText(jobSize(market, job))}`;
    return { title: nameText(name), detail, lines: explained({ side: 'job', index: job }) };
  }
  const applicant = namespace === 'people' ? applicantNamed(view, name) : undefined;
  if (applicant === undefined) return undefined;
  const couple = directory.people.has(name)
    ? `in the couple ${applicantText(market, applicant)}`
    : `couple of ${peopleText(market, membersOf(market, applicant))}`;
  const isByMembers = !directory.people.has(name) && goesByMembers(market, applicant);
  return {
    title: isByMembers ? applicantText(market, applicant) : nameText(name),
    detail: isByMembers ? 'couple' : isCouple(market, applicant) ? couple : 'single',
    lines: (judgement, origin) => [
      ...explained({ side: 'applicant', index: applicant })(judgement, origin),
      // The paper defines reservation pairs only for strict lists, and without rules.
      ...(isCouple(market, applicant) && !hasTies(market) && !hasRules(market)
        ? [`Reservation pairs: ${reservationsText(market, reservationPairs(market, applicant))}.`]
        : []),
    ],
  };
}
