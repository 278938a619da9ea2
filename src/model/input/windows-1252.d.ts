// The package has types, but its `exports` hide them.
declare module 'windows-1252' {
  export function decode(bytes: Uint8Array): string;
  export function encode(text: string): Uint16Array;
}
