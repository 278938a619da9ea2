import { extname } from 'node:path';
import { loadSuiteAnswer } from '../formats/suite/read-answer';
import { loadSuiteMarket } from '../formats/suite/read-market';
import { decodeText } from '../input/decode';
import type { LoadedMarket } from '../input/loaded-market';
import { refusal } from '../input/problems';
import type { NamedMatching } from '../input/resolve-matching';
import { readBytes } from './read-file';

export async function readMarketFiles(files: readonly string[]): Promise<LoadedMarket> {
  const [file] = files;
  if (files.length > 1) throw refusal('unreadable-file', { file: files[1] }, 'a market is one file');
  const text = decodeText(file, readBytes(file));
  if (extname(file).toLowerCase() === '.smp') return loadSuiteMarket(file, text);
  const { loadMatchText } = await import('../language/load');
  return loadMatchText(file, text);
}

export async function readMatchingFile(file: string, loaded: LoadedMarket): Promise<NamedMatching> {
  await Promise.resolve();
  return loadSuiteAnswer(file, decodeText(file, readBytes(file)), loaded);
}
