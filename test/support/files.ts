import { join } from 'node:path';
import { writeMarket, writeMatching } from '../../src/formats/write';
import { readFile } from '../../src/hosts/node/read-files';
import { readMarket, readMatching } from '../../src/import/read';
import { noteLine } from '../../src/model/input/problems';
import { toDraft } from '../../src/model/input/to-draft';
import { folderWith } from './cli';

export const readMarketFiles = async (paths, options) => readMarket(paths.map(readFile), options);
export const readMatchingFile = (path, loaded, note) => readMatching(readFile(path), loaded, note);

const contentOf = ({ bytes }, format) => (format === 'xlsx' ? bytes : Buffer.from(bytes).toString());
/** What would be written: text, or a workbook's bytes. */
export const marketContents = async (loaded, format, isLong) =>
  (await writeMarket('market', loaded, format, isLong)).map((file) => contentOf(file, format));
export const matchingContent = async (judgement, format, notes) =>
  contentOf(await writeMatching('matching', judgement, format, notes), format);

/** Reads files as a market, in this process. Gives its draft and notes, or the lines of its refusal. */
export async function readFiles(files, options = {}, folder = folderWith()) {
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  const notes = [];
  const local = (text) => text.replaceAll(join(folder.path, '/'), '');
  try {
    const paths = Object.keys(files).map((name) => join(folder.path, name));
    const loaded = await readMarketFiles(paths, {
      ...options,
      note: (at, text) => notes.push(local(noteLine(at, text))),
    });
    return { loaded, draft: toDraft(loaded), notes, errors: [] };
  } catch (error) {
    if (!error.problems) throw error;
    return { notes, errors: local(error.message).split('\n') };
  }
}
