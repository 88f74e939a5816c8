const GROUP_TAG = /(<g(?: [^>]*)?>|<\/g>)/;

/** A group that only clips. One with an opacity or a filter would look different if it held more. */
const CLIP_ONLY = /^<g(?: (?:clip-path|aria-label|transform)="[^"]*")+>$/;

/**
 * Joins neighbouring groups that have the same clip. A PNG's renderer makes a layer of the picture's size for each
 * clipped group, and Plot clips every line by itself.
 */
export function withJoinedClips(svg: string): string {
  const parts = svg.split(GROUP_TAG).filter((part) => part !== "");
  const openGroups: string[] = [];
  const kept: string[] = [];
  let justClosed: string | undefined;

  for (const part of parts) {
    const continuesGroup = part === justClosed && CLIP_ONLY.test(part);
    if (continuesGroup) kept.pop();
    else kept.push(part);

    justClosed = part === "</g>" ? openGroups.pop() : undefined;
    const opensGroup = /^<g[ >]/.test(part) && !part.endsWith("/>");
    if (opensGroup) openGroups.push(part);
  }
  return kept.join("");
}
