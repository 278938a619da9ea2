// Asks, in the import view, whether those who are ranked and have no row have withdrawn.
import type { Sheet } from '../formats/tables/sheet';
import { count } from '../model/words/english';
import { spell } from '../model/words/names';
import type { AbsentPerson } from './apply/absent';
import { AnswerIds, withdrawnIn, type Answers, type Decision } from './decision';

const CHOICES = [
  { value: 'yes', label: 'Yes, take them off every list' },
  { value: 'no', label: 'No, I will correct the tables' },
];

/** Those who were withdrawn keep their question, so that the answer can be changed. */
export function withdrawalQuestions(
  absent: readonly AbsentPerson[],
  answers: Answers,
  sheets: readonly Sheet[],
): Decision[] {
  const about = (name: string): Pick<Decision, 'id' | 'question' | 'choices'> => ({
    id: AnswerIds.withdrawn(name),
    question: `Has ${spell(name)} withdrawn?`,
    choices: CHOICES,
  });
  const withdrawn = withdrawnIn(answers).map((name): Decision => ({
    ...about(name),
    chosen: 'yes',
    reason: '',
    status: 'answered',
    at: { table: 0 },
  }));
  const open = absent.map(({ name, at, lists, alike }): Decision => {
    const isDeclined = answers[AnswerIds.withdrawn(name)] === 'no';
    const slip = alike === undefined ? '' : ` It may be a slip for ${spell(alike)}.`;
    const table = sheets.findIndex((sheet) => sheet.file === at.file && sheet.name === at.sheet);
    return {
      ...about(name),
      chosen: isDeclined || slip ? 'no' : 'yes',
      reason: `The name is on ${count(lists, 'list')}, but has no row among the applicants.${slip}`,
      status: isDeclined ? 'answered' : 'doubtful',
      at: { table: Math.max(0, table), columns: [] },
    };
  });
  return [...withdrawn, ...open];
}
