// The examples that the page offers, and that a link may name.
import { type NamedBytes, namedText } from '../formats/named-bytes';

/** The build fills this in with the texts of `examples/`, by file name. */
declare const EXAMPLE_TEXTS: Readonly<Record<string, string>>;

export const EXAMPLES = [
  { id: 'form', title: 'Students and projects', detail: "A form's export, with marks" },
  { id: 'residency', title: 'Doctors and hospitals', detail: 'Both sides rank, with couples' },
  { id: 'no-stable', title: 'No stable matching', detail: 'And what to do about it' },
] as const;

const TABLES = new Map([
  ['form', ['form-responses.csv', 'form-projects.csv']],
  ['tables', ['applicants.csv', 'jobs.csv']],
]);

/** Nothing for an unknown id. */
export function exampleFiles(id: string): NamedBytes[] {
  const names = (TABLES.get(id) ?? [`${id}.match`]).filter((name) => Object.hasOwn(EXAMPLE_TEXTS, name));
  return names.map((name) => namedText(name, EXAMPLE_TEXTS[name]));
}
