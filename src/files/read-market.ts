import { decodeText } from '../input/decode';
import type { LoadedMarket } from '../input/loaded-market';
import { refusal } from '../input/problems';
import { readBytes } from './read-file';

export async function readMarketFiles(files: readonly string[]): Promise<LoadedMarket> {
  const [file] = files;
  if (files.length > 1) throw refusal('unreadable-file', { file: files[1] }, 'a market is one .match file');
  const text = decodeText(file, readBytes(file));
  const { loadMatchText } = await import('../language/load');
  return loadMatchText(file, text);
}
