// Keeps users' text from becoming markup in the editor.
import { plain, rendered } from '../../model/words/marks';
import { isBare } from '../../model/words/names';

/** Makes text inert in Markdown: no emphasis, link, image, HTML, list or bare address. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&~|#$@]|:(?=\/\/)|(?<=www)\./gi, '\\$&').replace(/^[-+=]|(?<=^\d+)[.)]/, '\\$&');
}

/** A sentence, inert but for its names in bold. Names of one word, such as h1, are clear without. */
export function sentenceMarkdown(text: string): string {
  if (rendered(text, isBare, () => true).every(Boolean)) return escapeMarkdown(plain(text));
  return rendered(text, (name) => `**${escapeMarkdown(name)}**`, escapeMarkdown).join('');
}

/** VS Code draws `$(name)` in a title as an icon. */
export function escapeTitle(text: string): string {
  return plain(text).replaceAll('$(', '\\$(');
}
