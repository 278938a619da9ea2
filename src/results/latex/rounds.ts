// An algorithm's rounds in LaTeX, laid out as the paper's Table 3.
import type { ApplicantId } from '../../model/market/ids';
import { applicantsOf, halvesOf, matchingOfOptions, NONE, type Market } from '../../model/market/market';
import { sameItems } from '../../model/market/same-market';
import type { Trace } from '../../paper/algorithms/catalogue';
import type { ProposalTrace } from '../../paper/algorithms/deferred-acceptance';
import { lastRound, type Round } from '../../paper/algorithms/pi-trace';
import { proposalRounds, type ProposalRound } from '../paper/proposals';
import { omittedRoundsLines, tracedRounds } from '../paper/trace';
import { latexText } from './names';
import { applicantSymbol, contractsSet, jobSymbol, matchingEquations, optionsSet, sentenceOf } from './notation';

/** About fifty pages. */
const MOST_ENTRIES = 20_000;

/** A round's rows: each step's name, and its paragraphs. */
type Steps = readonly (readonly [step: string, paragraphs: readonly string[]])[];

/** A list and not a `tabular`, since a page may then end within a step. */
function roundBlock(number: number, steps: Steps): string[] {
  const items = steps.map(([step, paragraphs], at) => {
    const label = `\\makebox[5em][l]{${at === 0 ? `Round ${number}` : ''}}${step}`;
    return `\\item[{${label}}]\n  ${paragraphs.join('\\par\n  ')}`;
  });
  return [
    '\\hrule\\nobreak\\vspace{4pt}',
    '\\begin{list}{}{\\leftmargin=8.5em \\labelwidth=8em \\labelsep=0.5em \\topsep=0pt \\partopsep=0pt \\itemsep=2pt \\parsep=0pt',
    '  \\def\\makelabel#1{#1\\hfil}}\\raggedright',
    ...items,
    '\\end{list}\\vspace{3pt}',
  ];
}

function piSteps(market: Market, rounds: readonly Round[], t: number, last: number): Steps {
  const [round, previous] = [rounds[t], rounds[t - 1]];
  const { lists, held } = round;
  // Getting nothing is cut off a list too, in the round after its applicant first holds something.
  const listsNothing = (each: ApplicantId, at: number): boolean => at === 0 || rounds[at - 1].held[each] === NONE;
  const applicants = applicantsOf(market);
  const list = (each: ApplicantId, at = t): string => `P^{${applicantSymbol(market, each)}}(${at})`;
  const spelled = (each: ApplicantId): string =>
    sentenceOf([`${list(each)} = ${optionsSet(market, each, lists[each], listsNothing(each, t))}`]);
  const matching = sentenceOf(matchingEquations(market, matchingOfOptions(market, held), `\\mu_{${t}}`));
  if (t === 0) return [['', [...applicants.map(spelled), matching]]];

  const isCut = (each: ApplicantId): boolean =>
    lists[each].length < previous.lists[each].length || listsNothing(each, t) !== listsNothing(each, t - 1);
  const same = applicants.filter((each) => !isCut(each)).map((each) => `${list(each)} = ${list(each, t - 1)}`);
  const release =
    round.released === NONE
      ? []
      : [
          `Stage two releases $${jobSymbol(market, round.released)}$: couples lose the options that would move a member into it.`,
        ];
  const taken = held
    .flatMap((option) => (option === NONE ? [] : halvesOf(market, option).map(({ contract }) => contract)))
    .filter((contract) => contract !== NONE);
  const ending = sameItems(held, previous.held) ? [t === last ? 'Nothing changed. END.' : 'Nothing changed.'] : [];
  return [
    ['step 1', [...release, ...applicants.filter(isCut).map(spelled), ...(same.length > 0 ? [sentenceOf(same)] : [])]],
    ['step 2', [sentenceOf([`X(${t}) = ${contractsSet(market, round.offers, 'person')}`])]],
    ['step 3', [sentenceOf([`Ch_H(X(${t})) = ${contractsSet(market, round.chosen, 'job')}`])]],
    ['step 4', [sentenceOf([`Ch_C(Ch_H(X(${t}))) = ${contractsSet(market, taken, 'job')}`]), matching, ...ending]],
  ];
}

function proposalSteps(
  market: Market,
  { number, made, rejected, matching }: ProposalRound,
  trace: ProposalTrace,
): Steps {
  const by = trace.proposing === 'jobs' ? 'job' : 'person';
  return [
    ['step 1', [`Proposals: ${sentenceOf([contractsSet(market, made, by)])}`]],
    [
      'step 2',
      [
        `Rejected: ${sentenceOf([contractsSet(market, rejected, by)])}`,
        sentenceOf(matchingEquations(market, matching, `\\mu_{${number}}`)),
        ...(number === trace.rounds.length ? ['No one has a proposal left to make. END.'] : []),
      ],
    ],
  ];
}

export function roundsLatex(market: Market, trace: Trace): string[] {
  const table = (blocks: readonly string[][], total: number): string[] => [
    ...blocks.flat(),
    '\\hrule\\medskip',
    ...omittedRoundsLines(total - blocks.length).map(latexText),
  ];
  if ('proposing' in trace) {
    const rounds = proposalRounds(market, trace, 1, Math.ceil(MOST_ENTRIES / market.personNames.length));
    const blocks = rounds.map((round) => roundBlock(round.number, proposalSteps(market, round, trace)));
    return table(blocks, trace.rounds.length);
  }
  const rounds = tracedRounds(market, trace, MOST_ENTRIES);
  const blocks = rounds.map((_, number) => roundBlock(number, piSteps(market, rounds, number, lastRound(trace))));
  return table(blocks, lastRound(trace) + 1);
}
