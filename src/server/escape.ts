// Keeps users' text from becoming markup in the editor.
/** Makes text inert in Markdown: no emphasis, link, image, HTML, list or bare address. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&~|#$@]|:(?=\/\/)|(?<=www)\./gi, '\\$&').replace(/^[-+=]|(?<=^\d+)[.)]/, '\\$&');
}

/** VS Code draws `$(name)` in a title as an icon. */
export function escapeTitle(text: string): string {
  return text.replaceAll('$(', '\\$(');
}
