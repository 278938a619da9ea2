// What the core takes and gives in the place of files.

export interface NamedBytes {
  /** As messages show it. Its extension tells the format. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** An extension without its dot, where the name has none to go by. */
  readonly format?: string;
}

export function namedText(name: string, text: string): NamedBytes {
  return { name, bytes: new TextEncoder().encode(text) };
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return /.\.([^.]*)$/s.exec(baseName(path))?.[1].toLowerCase() ?? '';
}

export function stemOf(path: string): string {
  return baseName(path).replace(/(?<=.)\.[^.]*$/s, '');
}

export function formatOfFile({ name, format }: NamedBytes): string {
  return format ?? extensionOf(name);
}
