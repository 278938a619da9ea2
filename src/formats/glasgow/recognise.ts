// Knows the Glasgow format by its first bytes.

const SAMPLED_BYTES = 400;

/** No market in another format is a single file that starts with a line `0` and then a number. */
export function isGlasgow(bytes: Uint8Array): boolean {
  // Without byte-order marks and the zeros of UTF-16, these lines are ASCII in every encoding.
  const ascii = bytes.subarray(0, SAMPLED_BYTES).filter((byte) => byte > 0 && byte < 0x80);
  const start = String.fromCharCode(...ascii);
  return /^\s*0[ \t]*[\r\n]\s*\d/.test(start) || (COUNTS.test(start) && hasAnnouncedLines(bytes));
}

/** The usual form has no line `0`. With a third count, it is of students, projects and lecturers. */
const COUNTS = /^\s*\d+(?:[ \t]+\d+){1,2}[ \t]*[\r\n][\d\s():]*$/;

function hasAnnouncedLines(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes.filter((byte) => byte > 0 && byte < 0x80));
  const [first, ...rest] = text.trim().split(/\s*[\r\n]\s*/);
  return first.split(/\s+/).reduce((sum, count) => sum + Number(count), 0) === rest.length;
}
