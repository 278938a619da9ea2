// Says why someone got this and nothing better.
import { tracePi } from '../algorithms/pi';
import type { Subject } from '../market/subject';
import { definitionJson } from '../wording/definition';
import { explain as explanationOf, explanationJson, explanationLines } from '../wording/explanations';
import { type Origin, writtenOrderLines } from '../wording/ties';
import { verdictLine } from '../wording/verdict';
import { checkResultChoice, type Chosen, chosenMatching, RESULT_CHOICE, type ResultChoice } from './matching-choice';
import type { Operation } from './operation';
import { SUBJECT_CHOICE, type SubjectChoice, subjectsNamed } from './subject-choice';

interface Explained extends Chosen {
  readonly subjects: readonly Subject[];
  readonly origin: Origin;
}

export const explain: Operation<SubjectChoice & ResultChoice, Explained> = {
  name: 'explain',
  summary: 'say why someone got this and nothing better',
  description:
    'Give the reason for each choice that a person, couple or job prefers to what it got, by default from the PI-Algorithm.',
  examples: ['market.match --who s5', 'market.match --who h1 --matching result.csv'],
  parameters: { ...SUBJECT_CHOICE, ...RESULT_CHOICE },
  checkUsage: checkResultChoice,

  async perform(loaded, options, around) {
    const subjects = subjectsNamed(loaded.market, options);
    const chosen = await chosenMatching(loaded, options, around);
    const trace = chosen.isPi && tracePi(loaded.market).trace;
    const maker = options.solve ? 'search' : 'given matching';
    return { ...chosen, subjects, origin: { trace, lottery: loaded.lottery, maker } };
  },

  lines: ({ label, judgement, subjects, origin, warnings }) => [
    ...warnings,
    `${label}: ${verdictLine(judgement)}`,
    ...(origin.trace ? writtenOrderLines(judgement.market) : []),
    ...subjects.flatMap((each) => [
      '',
      ...explanationLines(explanationOf(judgement, each, origin.trace, Infinity, origin)),
    ]),
  ],
  json: ({ judgement, subjects, origin }) => ({
    verdict: judgement.verdict,
    ...definitionJson(judgement.market),
    explanations: subjects.map((each) => explanationJson(judgement, each, origin)),
  }),
  ending: ({ ending }) => ending,
};
