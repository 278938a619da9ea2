// Reads a matching from a JSON result.
import { loadAssignment } from '../../model/input/loaded-market';
import { refusal } from '../../model/input/problems';
import type { NamedMatching } from '../../model/input/resolve-matching';
import type { Market } from '../../model/market/market';
import type { Assignment } from '../../model/words/assignment';
import { isRecord, parseJson } from './document';

/** A result of `--json`, or its `assignment` alone. */
export function loadJsonMatching(file: string, text: string, market: Market): NamedMatching {
  const { value, placeOf } = parseJson(file, text);
  const [assignment, path] =
    isRecord(value) && isRecord(value.assignment) ? [value.assignment, ['assignment']] : [value, []];
  const shape = 'a matching in JSON has an "assignment", which gives each person a job\'s name or null';
  if (!isRecord(assignment)) throw refusal('syntax-error', placeOf([]), shape);
  const people = Object.keys(assignment);
  const faulty = people.find((person) => assignment[person] !== null && typeof assignment[person] !== 'string');
  if (faulty !== undefined) throw refusal('syntax-error', placeOf([...path, faulty]), shape);
  return loadAssignment(market, assignment as Assignment, file, ({ entry }) =>
    placeOf(entry === undefined ? path : [...path, people[entry]]),
  );
}
