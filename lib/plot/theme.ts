import { oneOf } from "../messages/arguments.ts";

/** The colours of a figure. It has its own background, because an image cannot know the colour of the page. */
export interface Theme {
  /** The background. */
  readonly paper: string;
  /** Text. */
  readonly ink: string;
  /** Notes, and the labels of a grid. */
  readonly muted: string;
  /** Frames, and the lines of a grid. */
  readonly faint: string;
  /** Limits and stability circles. */
  readonly alarm: string;
  /** Traces. They follow Okabe and Ito's colours, which colour-blind readers can tell apart. */
  readonly colours: readonly string[];
}

const THEMES: Record<"light" | "dark", Theme> = {
  light: {
    paper: "#ffffff",
    ink: "#1b1f24",
    muted: "#57606a",
    faint: "#cfd5dc",
    alarm: "#a4161a",
    colours: ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#3d3d3d"],
  },
  dark: {
    paper: "#16191d",
    ink: "#e6e9ec",
    muted: "#a3acb6",
    faint: "#414850",
    alarm: "#ff8a8a",
    colours: ["#56b4e9", "#e69f00", "#1fbf92", "#cc79a7", "#f0e442", "#e8742a", "#d0d0d0"],
  },
};

export function themeOf({ theme = "light" }: { theme?: string }): Theme {
  return THEMES[oneOf("theme", theme, ["light", "dark"] as const)];
}

/** How a line is drawn. */
export interface Stroke {
  readonly colour: string;
  /** As in SVG's `stroke-dasharray`. By default, the line is solid. */
  readonly dash?: string;
  readonly width?: number;
  /** With a symbol, each point is a dot, and the points are not joined. */
  readonly symbol?: typeof SYMBOLS[number];
}

/** The shapes that tell dots of one colour apart, as Plot names them. */
export const SYMBOLS = ["circle", "square", "triangle", "diamond", "cross"] as const;

export const DASHED = "7 5";
export const DOTTED = "1.5 4";
export const DASH_DOT = "10 4 1.5 4";
export const THRESHOLD_DASH = "5 4";

/** The patterns that tell lines of one colour apart. The first is solid. */
export const DASHES: readonly (string | undefined)[] = [undefined, DASHED, DOTTED, DASH_DOT];

/** As {@linkcode DASHES}, for when the colour tells something else and the pattern alone must tell the line. */
export const PATTERNS: readonly (string | undefined)[] = [
  ...DASHES,
  "3 2",
  "16 4",
  "8 3 1.5 3 1.5 3",
  "4 9",
  "1.5 2 1.5 9",
];
