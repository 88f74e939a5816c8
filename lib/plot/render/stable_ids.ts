/** An id that Plot made, where it is defined or used. */
const PLOT_ID = /(?<=id="|url\(#)plot-[a-z]+-\d+/g;

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/**
 * Replaces Plot's ids, which count up through the life of the process. The new ones depend on the drawing alone, so the
 * same figure always has the same bytes, and two figures on one page do not share an id.
 */
export function withStableIds(svg: string): string {
  const ids = [...new Set(svg.match(PLOT_ID))];
  const prefix = `t${hash(svg.replace(PLOT_ID, "")).toString(36)}`;
  return svg.replace(PLOT_ID, (id) => `${prefix}-${ids.indexOf(id)}`);
}

/** The 32-bit FNV-1a hash. */
function hash(text: string): number {
  let state = FNV_OFFSET;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), FNV_PRIME);
  }
  // As an unsigned number.
  return state >>> 0;
}
