// Says why someone got this and nothing better.
import { tracePi } from '../algorithms/pi';
import type { PiTrace } from '../algorithms/pi-trace';
import type { Subject } from '../market/subject';
import { explain as explanationOf, explanationJson, explanationLines } from '../wording/explanations';
import { verdictLine } from '../wording/verdict';
import { type Chosen, chosenMatching, MATCHING_CHOICE, type MatchingChoice } from './matching-choice';
import type { Operation } from './operation';
import { SUBJECT_CHOICE, type SubjectChoice, subjectsNamed } from './subject-choice';

interface Explained extends Chosen {
  readonly subjects: readonly Subject[];
  readonly trace?: PiTrace;
}

export const explain: Operation<SubjectChoice & MatchingChoice, Explained> = {
  name: 'explain',
  summary: 'say why someone got this and nothing better',
  description:
    'Give the reason for each choice that a person, couple or job prefers to what it got, by default from the PI-Algorithm.',
  examples: ['market.match --who s5', 'market.match --who h1 --matching result.csv'],
  parameters: { ...SUBJECT_CHOICE, ...MATCHING_CHOICE },

  async perform(loaded, options, around) {
    const subjects = subjectsNamed(loaded.market, options);
    const chosen = await chosenMatching(loaded, options, around);
    return { ...chosen, subjects, trace: chosen.isPi && tracePi(loaded.market).trace };
  },

  lines: ({ label, judgement, subjects, trace }) => [
    `${label}: ${verdictLine(judgement)}`,
    ...subjects.flatMap((each) => ['', ...explanationLines(explanationOf(judgement, each, trace))]),
  ],
  json: ({ judgement, subjects, trace }) => ({
    verdict: judgement.verdict,
    explanations: subjects.map((each) => explanationJson(judgement, each, trace)),
  }),
  ending: ({ ending }) => ending,
};
