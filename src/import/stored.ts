// Reads and writes a reading as the JSON file that users keep.
import schema from '../../schemas/reading.schema.json';
import { isRecord, parseJson, type JsonDocument } from '../formats/json/document';
import { checkSchema } from '../formats/json/schema';
import { namedText, type NamedBytes } from '../formats/named-bytes';
import { decodeText } from '../model/input/decode';
import { enforceLimit, MEGABYTE } from '../model/input/limits';
import { refusal } from '../model/input/problems';
import { NEWEST_READING, READING_FORMAT, type Reading } from './reading';

export async function readReading({ name, bytes }: NamedBytes): Promise<Reading> {
  enforceLimit('megabytes', bytes.length / MEGABYTE, { file: name });
  return checkedReading(parseJson(name, (await decodeText(name, bytes)).text));
}

export function checkedReading(document: JsonDocument): Reading {
  const { value, placeOf } = document;
  if (!isRecord(value) || value.format !== READING_FORMAT)
    throw refusal(
      'syntax-error',
      placeOf([]),
      `a reading has "format": "${READING_FORMAT}"; matchwright import --save-reading writes one`,
    );
  if (typeof value.version === 'number' && value.version > NEWEST_READING) {
    const cause = `this reading has version ${value.version}, and needs a newer Matchwright; this one reads up to ${NEWEST_READING}`;
    throw refusal('unreadable-file', placeOf(['version']), cause);
  }
  checkSchema(document, schema, 'the reading');
  return value as unknown as Reading;
}

export function writeReading(name: string, reading: Reading): NamedBytes {
  return namedText(name, `${JSON.stringify(reading, null, 2)}\n`);
}
