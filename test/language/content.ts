/** A slice as plain data. It spells out the entries, which the plain reader finds only when asked. */
export function contentOf({ declaration, text, errors, isWellFormed }) {
  const slice = { text, errors, isWellFormed };
  if (!declaration) return slice;
  const { kind, name, members, entries, draft, star, closingNone, parts, end } = declaration;
  return { ...slice, kind, name, members, entries, draft, star, closingNone, parts, end };
}
