// A market's lists, a matching, its rounds or its lattice as a LaTeX document.
import type { SizeDraft } from '../../model/input/draft';
import { toDraft } from '../../model/input/to-draft';
import type { JobId } from '../../model/market/ids';
import { applicantsOf, couplesOf, optionsOf, type Market } from '../../model/market/market';
import { judge, type Judgement } from '../../model/market/stability';
import { capitalized, count, figure, listed } from '../../model/words/english';
import type { Trace } from '../../paper/algorithms/catalogue';
import { Lattice, MOST_IN_DIAGRAM } from '../../paper/theory/lattice';
import { verdictLine } from '../verdict';
import { characterDeclarations, latexName, latexText } from './names';
import {
  applicantSymbol,
  jobListSet,
  jobSymbol,
  matchingEquations,
  membersSymbol,
  optionsSet,
  optionSymbol,
  sentenceOf,
  setOf,
} from './notation';
import { roundsLatex } from './rounds';

export interface LatexRequest {
  readonly judgement: Judgement;
  readonly label: string;
  readonly notes: readonly string[];
  readonly trace?: Trace;
  readonly isLattice: boolean;
}

const MOST_COALITIONS = 50;

/** Each paragraph hangs, so that a long list stands out from the next. */
function hanging(paragraphs: readonly string[]): string[] {
  if (paragraphs.length === 0) return [];
  return [
    '\\begin{list}{}{\\leftmargin=3em \\itemindent=-2em \\itemsep=2pt \\parsep=0pt}\\raggedright',
    ...paragraphs.map((paragraph) => `\\item{} ${paragraph}`),
    '\\end{list}',
  ];
}

const heading = (text: string): string[] => ['', `\\subsection*{${latexText(text)}}`];

function listsLatex(market: Market): string[] {
  const couples = couplesOf(market).map((each) => `${applicantSymbol(market, each)} = ${membersSymbol(market, each)}`);
  const size = (job: JobId): string =>
    market.positions[job] === 1 ? '' : ` (${count(market.positions[job], 'position')})`;
  return [
    ...heading('Preference lists'),
    ...(couples.length > 0 ? [`{\\raggedright Couples: ${sentenceOf(couples)}\\par}`] : []),
    ...hanging([
      ...applicantsOf(market).map(
        (each) => `$${applicantSymbol(market, each)} : ${optionsSet(market, each, optionsOf(market, each))}$`,
      ),
      ...market.jobNames.map((_, job) => `$${jobSymbol(market, job)} : ${jobListSet(market, job)}$${size(job)}`),
    ]),
    ...rulesLatex(market),
  ];
}

/** The paper has no notation for rules, so they are in words. */
function rulesLatex(market: Market): string[] {
  if (!market.rules) return [];
  const { jobs, groups = [], applicants } = toDraft({ market, matchings: [] });
  const symbol = (name: string | null): string => (name === null ? '$\\phi$' : `$${latexName(name)}$`);
  const least = ({ minimum, mayClose }: SizeDraft): string[] =>
    minimum ? [`needs at least ${figure(minimum)}${mayClose ? ' or closes' : ''}`] : [];
  return hanging([
    ...jobs.flatMap((job) => least(job).map((rule) => `${symbol(job.name)} ${rule}.`)),
    ...groups.map((group) => {
      const rules = [
        `has the jobs $${setOf(group.jobs.map(latexName))}$`,
        ...(group.positions === undefined ? [] : [`takes at most ${figure(group.positions)}`]),
        ...least(group),
        ...(group.list ? ['ranks for them'] : []),
      ];
      return `The group ${symbol(group.name)} ${listed(rules)}.`;
    }),
    ...applicants.flatMap(({ name, fixed }) =>
      fixed === undefined ? [] : `${symbol(name)} is fixed at ${[fixed].flat().map(symbol).join(' and ')}.`,
    ),
  ]);
}

function matchingLatex(judgement: Judgement, label: string): string[] {
  const { market, matching, blocking } = judgement;
  const coalitions = blocking
    .slice(0, MOST_COALITIONS)
    .map(
      (option) => `\\{${applicantSymbol(market, market.applicantOfOption[option])}, ${optionSymbol(market, option)}\\}`,
    );
  const more = blocking.length > MOST_COALITIONS ? ` There are ${figure(blocking.length - MOST_COALITIONS)} more.` : '';
  return [
    ...heading(label),
    ...hanging([
      sentenceOf(matchingEquations(market, matching)),
      `${latexText(verdictLine(judgement))}.`,
      ...(coalitions.length > 0 ? [`Blocked by ${sentenceOf(coalitions)}${more}`] : []),
    ]),
  ];
}

function latticeLatex(member: Judgement): string[] {
  const { market } = member;
  const { matchings, edges, complete } = new Lattice(member).hasse(MOST_IN_DIAGRAM);
  const mu = (index: number): string => `\\mu_{${index + 1}}`;
  const covers = edges.map(([above, below]) => `${mu(above)} >_C ${mu(below)}`);
  return [
    ...heading('The semi-stable matchings that place all couples alike'),
    ...hanging([
      ...matchings.map(
        (matching, index) =>
          `${sentenceOf(matchingEquations(market, matching, mu(index)))} ${capitalized(judge(market, matching).verdict)}.`,
      ),
      ...(covers.length > 0 ? [`With nothing between them: ${sentenceOf(covers)}`] : []),
      ...(complete ? [] : [`Only the top ${MOST_IN_DIAGRAM} are listed.`]),
    ]),
  ];
}

/** It compiles as it is, and its body needs only `amsmath`. */
export function latexDocument({ judgement, label, notes, trace, isLattice }: LatexRequest): {
  text: string;
  warnings: string[];
} {
  const { market } = judgement;
  const body = [
    ...listsLatex(market),
    ...(trace ? [...heading('Running procedures'), ...roundsLatex(market, trace)] : []),
    ...(isLattice ? latticeLatex(judgement) : matchingLatex(judgement, label)),
    ...notes.flatMap((note) => ['', `\\noindent{} ${latexText(note)}`]),
  ].join('\n');
  const { lines, unset } = characterDeclarations(body);
  const preamble = [
    '\\documentclass{article}',
    '\\usepackage[margin=2.5cm]{geometry}',
    '\\usepackage{amsmath}',
    ...lines,
  ];
  const warning = `pdfLaTeX prints a code point for ${listed(unset, 5)}. Use LuaLaTeX or XeLaTeX, with a font that has these characters.`;
  return {
    text: [...preamble, '\\begin{document}', body, '', '\\end{document}', ''].join('\n'),
    warnings: unset.length > 0 ? [warning] : [],
  };
}
