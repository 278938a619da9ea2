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

export function bytesOfBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
