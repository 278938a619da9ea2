// Puts a market's note above its imported text, and finds what its owner has done to that text since.
import { parseImportHeader, printImportNote, type ImportNote } from '../../app/protocol/import-note';
import { checksumOf, piecesOf, type Piece } from '../../app/protocol/imported-pieces';
import { parseDocument } from '../../language/document';
import { printMarket } from '../../language/print';
import type { MarketDraft } from '../../model/input/draft';
import { count, listed } from '../../model/words/english';
import { shownName } from '../../model/words/names';

export interface Replacement {
  readonly text: string;
  /** Matching blocks of the old text that are carried over. */
  readonly keptBlocks: number;
  /** The old text has other changes, which the new one lacks. */
  readonly losesEdits: boolean;
  /** Who is new and who is gone, and what that means for the blocks. */
  readonly news: readonly string[];
}

const MOST_NAMED = 3;

/** The file's text after an import. `old` is its text before, if the same tables were imported there. */
export function importedText(imported: string, paths: Omit<ImportNote, 'checksum'>, old?: string): Replacement {
  const pieces = piecesOf(imported);
  const text = `${printImportNote({ ...paths, checksum: checksumOf(pieces) })}\n\n${imported}`;
  if (old === undefined) return { text, keptBlocks: 0, losesEdits: false, news: [] };

  const header = parseImportHeader(old);
  const oldPieces = piecesOf(old.slice(header?.end));
  const importedNames = new Set(pieces.map(({ name }) => name));
  const isKept = ({ name }: Piece): boolean => name !== undefined && !importedNames.has(name);
  const kept = oldPieces.filter(isKept);
  return {
    text: text + kept.map((block) => `\n${block.text}\n`).join(''),
    keptBlocks: kept.length,
    losesEdits: header?.note.checksum !== checksumOf(oldPieces.filter((each) => !isKept(each))),
    news: newsOf(parseDocument(old).draft, parseDocument(imported).draft, kept.length),
  };
}

function newsOf(before: MarketDraft, after: MarketDraft, blocks: number): string[] {
  const namesOf = ({ applicants, jobs }: MarketDraft): Set<string> =>
    new Set([...applicants.flatMap(({ name, members }) => members ?? name), ...jobs.map(({ name }) => name)]);
  const [old, present] = [before, after].map(namesOf);
  const only = (what: string, names: Set<string>, others: Set<string>): string[] => {
    const found = [...names].filter((name) => !others.has(name));
    return found.length > 0 ? [`${what}: ${listed(found.map(shownName), MOST_NAMED)}.`] : [];
  };
  const [oldLists, lists] = [before, after].map((draft) => printMarket({ ...draft, matchings: [] }));
  const outdated = `The ${count(blocks, 'block is', 'blocks are').replace(/^1 /, '')} for the earlier lists. Find the Closest Stable Matching moves the fewest people.`;
  return [
    ...only('New', present, old),
    ...only('Gone', old, present),
    ...(blocks > 0 && oldLists !== lists ? [outdated] : []),
  ];
}
