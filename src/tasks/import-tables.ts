import { marketContents } from '../files/contents';
import { readMarketWithNotes } from '../files/read-market';
import { MarketError, type Problem } from '../input/problems';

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
    const [text] = await marketContents(await readMarketWithNotes(files, breakTies, notes), 'match');
    return { text: text as string, problems: [], notes };
  } catch (error) {
    if (error instanceof MarketError) return { problems: error.problems, notes };
    throw error;
  }
}
