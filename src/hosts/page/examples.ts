// The examples that the page offers, and that a link may name.
import { exampleTexts } from '../../app/protocol/examples';
import { type NamedBytes, namedText } from '../../formats/named-bytes';

export const EXAMPLES = [
  { id: 'form', title: 'Students and projects', detail: "A form's export, with marks" },
  { id: 'residency', title: 'Doctors and hospitals', detail: 'Both sides rank, with couples' },
  { id: 'one-more-position', title: 'No stable matching', detail: 'And what to do about it' },
] as const;

const TABLES = new Map([
  ['form', ['form-responses.csv', 'form-projects.csv']],
  ['tables', ['applicants.csv', 'jobs.csv']],
]);

/** Nothing for an unknown id. */
export function exampleFiles(id: string): NamedBytes[] {
  const texts = exampleTexts();
  return (TABLES.get(id) ?? [`${id}.match`]).flatMap((name) => {
    const text = texts.get(name);
    return text === undefined ? [] : [namedText(name, text)];
  });
}
