// Knows the Glasgow format by its first bytes.

const SAMPLED_BYTES = 400;

/** No market in another format is a single file that starts with a line `0` and then a number. */
export function isGlasgow(bytes: Uint8Array): boolean {
  // Without byte-order marks and the zeros of UTF-16, these lines are ASCII in every encoding.
  const ascii = bytes.subarray(0, SAMPLED_BYTES).filter((byte) => byte > 0 && byte < 0x80);
  return /^\s*0[ \t]*[\r\n]\s*\d/.test(String.fromCharCode(...ascii));
}
