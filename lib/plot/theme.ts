import { oneOf } from "../messages/arguments.ts";

/** A figure brings its own background, so it is legible on any page: a notebook shows it as an image, which cannot ask. */
export interface Theme {
  readonly paper: string;
  readonly ink: string;
  readonly muted: string;
  readonly faint: string;
  readonly alarm: string;
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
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

export const themeOf = ({ theme = "light" }: { theme?: string }): Theme =>
  THEMES[oneOf("theme", theme, ["light", "dark"] as const)];

/** How a line is drawn. */
export interface Stroke {
  readonly colour: string;
  readonly dash?: string;
  readonly width?: number;
}

export const DASHES: readonly (string | undefined)[] = [undefined, "7 5", "1.5 4", "10 4 1.5 4"];
