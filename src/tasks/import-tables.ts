// Turns tables into `.match` text, for an editor.
import type { NamedBytes } from '../formats/named-bytes';
import { readMarketWithNotes } from '../formats/read';
import { marketText } from '../formats/write';
import { MarketError, type Problem } from '../input/problems';

export interface ImportRequest {
  readonly files: readonly NamedBytes[];
}

/** The `.match` text, unless there are problems. */
export interface Imported {
  readonly text?: string;
  readonly problems: readonly Problem[];
  readonly notes: readonly string[];
}

export async function importTables({ files }: ImportRequest): Promise<Imported> {
  const notes: string[] = [];
  try {
    return { text: marketText(await readMarketWithNotes(files, {}, notes)), problems: [], notes };
  } catch (error) {
    if (error instanceof MarketError) return { problems: error.problems, notes };
    throw error;
  }
}
