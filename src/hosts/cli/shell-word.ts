// Writes a value for a command that the user may paste.

export function shellWord(text: string): string {
  return /^[\w:=.,+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
