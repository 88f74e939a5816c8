/** A seeded generator of numbers from 0 up to 1, with all 53 bits in use. */
export function seeded(seed) {
  // Marsaglia's xorshift, on 32 bits. Its state must not be 0.
  let state = seed >>> 0 || 1;
  function nextWord() {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  }

  // A small seed gives small first words, so skip them.
  for (let skipped = 0; skipped < 10; skipped++) nextWord();

  return () => {
    const upper27Bits = nextWord() >>> 5;
    const lower26Bits = nextWord() >>> 6;
    return (upper27Bits * 2 ** 26 + lower26Bits) / 2 ** 53;
  };
}
