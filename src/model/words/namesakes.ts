// The names of people who share one: "Wei Chen (wei@example.org)", or "Wei Chen (row 7)" if no column tells them apart.

export function markedName(name: string, mark: string): string {
  return `${name} (${mark})`;
}

/** The name that is shared, and what tells its bearer apart. A name without brackets has no mark. */
export function unmarked(name: string): { readonly shared: string; readonly mark?: string } {
  const [, shared = name, mark] = /^(.*\S) \(((?:[^()]|\([^()]*\))+)\)$/.exec(name) ?? [];
  return { shared, mark };
}

/** Such a mark changes when a row above it goes. */
export function isPlaceMark(mark = ''): boolean {
  return /^(?:row [\d,]+|column [A-Z]+)$/.test(mark);
}
