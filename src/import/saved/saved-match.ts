// A saved match: one file with the tables and all that was decided and found. A change of shape needs a new version.
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import schema from '../../../schemas/saved-match.schema.json';
import { isRecord, parseJson, type JsonDocument } from '../../formats/json/document';
import { checkSchema } from '../../formats/json/schema';
import { bytesOfBase64, namedText, type NamedBytes } from '../../formats/named-bytes';
import { enforceLimit, MEGABYTE } from '../../model/input/limits';
import { MarketError, refusal } from '../../model/input/problems';
import type { Stability } from '../../model/market/market';
import type { Assignment } from '../../model/words/assignment';
import type { Correction } from '../corrections/correction';
import type { Answers } from '../decision';
import { versioned, type Reading } from '../reading';
import { checkedReading } from '../stored';
import { SAVED_FORMAT } from './recognise';

const NEWEST = 1;
const NOTICE =
  "This file holds everyone's lists. Open it with Matchwright's page, command line or editor, and do not edit it.";

export interface SavedSearch {
  readonly goals: readonly string[];
  readonly draw?: string;
  readonly breakTies?: number;
  readonly stability?: Stability;
  /** The names of jobs that cannot take another person. */
  readonly fixedPositions?: readonly string[];
  /** No job can, so the result may be unstable. */
  readonly keepsPositions?: boolean;
}

/** What `solve --json` prints. */
export interface SavedResult {
  readonly assignment: Assignment;
  readonly record: Readonly<Record<string, unknown>>;
  readonly exists?: boolean | null;
  readonly objectives?: readonly { readonly value: number; readonly bound: number; readonly proven?: boolean }[];
  readonly placeable?: number;
  readonly stopped?: string;
}

export interface SavedMatch {
  readonly files: readonly NamedBytes[];
  /** Of tables about which no question is open. Its corrections stand beside it. */
  readonly reading?: Reading;
  readonly answers?: Answers;
  readonly corrections: readonly Correction[];
  readonly search: SavedSearch;
  /** A file with the result to stay close to, or the name of one of the market's matchings. */
  readonly earlier?: NamedBytes | string;
  readonly result?: SavedResult;
  readonly findings?: readonly string[];
}

type StoredFile = Omit<NamedBytes, 'bytes'> & { readonly base64: string };
type Stored = Omit<SavedMatch, 'files' | 'earlier'> & { files: StoredFile[]; earlier?: StoredFile | string };

const CHUNK = 0x8000;

function storedFile({ name, format, bytes }: NamedBytes): StoredFile {
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK)
    text += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  return { name, format, base64: btoa(text) };
}

const checksumOf = (content: object): string => bytesToHex(sha256(new TextEncoder().encode(JSON.stringify(content))));

export function writeSavedMatch(name: string, match: SavedMatch): NamedBytes {
  const { files, reading, answers, corrections, search, earlier, result, findings } = match;
  const content = {
    ...{ format: SAVED_FORMAT, version: NEWEST, notice: NOTICE, search },
    ...(reading ? { reading: versioned({ ...reading, corrections: [] }) } : { answers }),
    ...{ corrections, result, findings },
    earlier: typeof earlier === 'object' ? storedFile(earlier) : earlier,
    files: files.map(storedFile),
  };
  // A line a field, so that the notice is in sight and the file stays small.
  const lines = Object.entries({ ...content, checksum: checksumOf(content) }).flatMap(([field, value]) =>
    value === undefined ? [] : `  "${field}": ${JSON.stringify(value)}`,
  );
  const file = namedText(name, `{\n${lines.join(',\n')}\n}\n`);
  // One that could not be opened again must not look saved.
  enforceLimit('megabytes', file.bytes.length / MEGABYTE, { file: name });
  return file;
}

export function readSavedMatch({ name, bytes }: NamedBytes): SavedMatch {
  enforceLimit('megabytes', bytes.length / MEGABYTE, { file: name });
  const damage = (cause: string): MarketError =>
    refusal('unreadable-file', { file: name }, `this saved match is damaged: ${cause}; open another copy of it`);
  const document = parsed(name, new TextDecoder().decode(bytes), damage);
  const { value, placeOf } = document;
  if (!isRecord(value) || value.format !== SAVED_FORMAT)
    throw refusal('syntax-error', placeOf([]), `this is no saved match, which starts with "format": "${SAVED_FORMAT}"`);
  if (typeof value.version === 'number' && value.version > NEWEST) {
    const cause = `this saved match has version ${value.version}, and needs a newer Matchwright; this one reads up to ${NEWEST}`;
    throw refusal('unreadable-file', placeOf(['version']), cause);
  }
  checkSchema(document, schema, 'the saved match');
  const { checksum, ...content } = value;
  if (checksum !== checksumOf(content)) throw damage('it has changed since it was saved, as its checksum shows');
  const { files, earlier, reading, answers, corrections, search, result, findings } = content as Stored;
  if (reading) checkedReading({ value: reading, placeOf: (path) => placeOf(['reading', ...path]) });
  checkedReading({ value: { ...ANY_READING, corrections }, placeOf });
  const opened = ({ base64, ...file }: StoredFile): NamedBytes => {
    try {
      return { ...file, bytes: bytesOfBase64(base64) };
    } catch {
      throw damage('a file in it is not in base 64');
    }
  };
  return {
    ...{ reading, answers, corrections, search, result, findings },
    files: files.map(opened),
    earlier: typeof earlier === 'object' ? opened(earlier) : earlier,
  };
}

/** Lends its schema to the corrections. */
const ANY_READING = versioned({
  tables: [{ file: 0, holds: 'applicants', headerRow: null, columns: [{ role: 'name' }] }],
  positions: 1,
  emptyJobLists: 'anyone',
});

function parsed(name: string, text: string, damage: (cause: string) => MarketError): JsonDocument {
  if (text.trim() === '') throw damage('it is empty');
  try {
    return parseJson(name, text);
  } catch (error) {
    if (!(error instanceof MarketError)) throw error;
    const [{ line, message }] = error.problems;
    const isCut = text.trimStart().startsWith('{') && !text.includes('"checksum"');
    throw damage(isCut ? 'its end is missing' : `in line ${line}, ${message}`);
  }
}
