import type { Group, Panel, Part, Text } from "./chart.ts";

export function group(left: number, top: number, parts: readonly Part[]): Group {
  return { kind: "group", left, top, parts };
}

export function text(x: number, y: number, content: string, look: Partial<Text> = {}): Text {
  return { ...look, kind: "text", x, y, text: content };
}

/** The panels among some parts, in the order in which they are drawn. */
export function panelsIn(parts: readonly Part[]): Panel[] {
  return parts.flatMap((part) => {
    if (part.kind === "group") return panelsIn(part.parts);
    return part.kind === "text" || part.kind === "key" ? [] : [part];
  });
}

/** A short name by which a page finds the key of these series in a drawing. */
export function keyName(seriesIds: readonly string[] = []): string | undefined {
  return seriesIds.length > 0 ? `${seriesIds.length}:${seriesIds[0]}:${seriesIds.at(-1)}` : undefined;
}
