// Takes the tables out of a ZIP archive, in which some form tools hand over their answers.
import { MarketError, refusal } from '../../model/input/problems';
import { extensionOf, type NamedBytes } from '../named-bytes';
import { unpack } from './archive';
import { TABLE_EXTENSIONS } from './recognise';

const WORKBOOK_PART = /^(?:xl\/workbook\.|content\.xml$)/;
const DOCUMENTS = [
  [
    /^word\/document\.xml$/,
    'this is a Word document; copy its table into a spreadsheet, and save that as .xlsx or .csv',
  ],
  [/^Index\/Document\.iwa$/, 'this is a Numbers or Pages file; export it as .xlsx or .csv'],
] as const;

/** Nothing if the archive is itself a workbook. */
export function packedTables({ name: file, bytes }: NamedBytes): NamedBytes[] | undefined {
  const refuse = (cause: string): MarketError => refusal('unreadable-file', { file }, cause);
  let parts: Map<string, Uint8Array>;
  try {
    parts = unpack(file, bytes, 'archive');
  } catch (error) {
    throw error instanceof MarketError
      ? error
      : refuse('this archive is damaged or has a password; unpack it yourself');
  }
  const names = [...parts.keys()];
  if (names.some((name) => WORKBOOK_PART.test(name))) return undefined;
  for (const [part, cause] of DOCUMENTS) if (names.some((name) => part.test(name))) throw refuse(cause);

  const isTable = (name: string): boolean =>
    TABLE_EXTENSIONS.includes(extensionOf(name)) && !/\.zip$|^__MACOSX\/|(?:^|\/)(?:\.|readme)/i.test(name);
  const tables = names.filter(isTable).map((name) => ({
    name: new TextDecoder().decode(Uint8Array.from(name, (byte) => byte.charCodeAt(0))),
    bytes: parts.get(name) as Uint8Array,
  }));
  if (tables.length === 0) throw refuse('this archive holds no table, such as a .csv or .xlsx file');
  return tables;
}
