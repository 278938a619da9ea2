import { marketContents } from '../files/contents';
import { readMarketFiles } from '../files/read-market';
import { MarketError, noteLine, type Problem } from '../input/problems';

export interface ImportRequest {
  readonly files: readonly string[];
  readonly breakTies?: number;
}

/** The `.match` text, unless there are problems. */
export interface Imported {
  readonly text?: string;
  readonly problems: readonly Problem[];
  readonly notes: readonly string[];
}

export async function importTables({ files, breakTies }: ImportRequest): Promise<Imported> {
  const notes: string[] = [];
  try {
    const loaded = await readMarketFiles(files, {
      breakTies,
      note: (at, message) => notes.push(noteLine(at, message)),
    });
    const [text] = await marketContents(loaded, 'match');
    return { text: text as string, problems: [], notes: [...notes, ...(loaded.notes ?? [])] };
  } catch (error) {
    if (error instanceof MarketError) return { problems: error.problems, notes };
    throw error;
  }
}
