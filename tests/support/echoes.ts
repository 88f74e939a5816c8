/** A sum of echoes, each [size, seconds], as re, im pairs. */
export function echoPairs(frequencies, echoes) {
  const sum = (frequency, wave) =>
    echoes.reduce((total, [size, seconds]) => total + size * wave(-2 * Math.PI * frequency * seconds), 0);
  return frequencies.flatMap((frequency) => [sum(frequency, Math.cos), sum(frequency, Math.sin)]);
}
