// The user's options and marks for Observable Plot as plain data, which can go into a page. A mark's functions are
// replaced by the values that they give. Other functions are lost, so the caller must compare the two drawings.
import { type Mark, Plot, type PlotOptions } from "./observable.ts";

/** The marks that can be carried: the name of each class, and of the function that makes it. */
const MARK_MAKERS = {
  Area: "area",
  Arrow: "arrow",
  Dot: "dot",
  Frame: "frame",
  Line: "line",
  Link: "link",
  Rect: "rect",
  RuleX: "ruleX",
  RuleY: "ruleY",
  Text: "text",
} as const;

/** The options of `Plot.plot` that are carried. A figure that is changed by another one stays still. */
const CARRIED_OPTIONS = [
  ...["x", "y", "r", "color", "opacity", "symbol", "length", "style", "grid", "clip", "axis", "label", "nice", "zero"],
  ...["margin", "marginTop", "marginRight", "marginBottom", "marginLeft", "ariaLabel", "ariaDescription", "className"],
  ...["inset", "insetTop", "insetRight", "insetBottom", "insetLeft", "round", "clamp"],
];

/** The channels that a maker fills from the data if they are not given. */
const NO_POSITION = { x: null, y: null };

interface CarriedMark {
  readonly kind: keyof typeof MARK_MAKERS;
  readonly length: number;
  readonly options: Readonly<Record<string, unknown>>;
}

export interface CarriedOptions {
  readonly plain: PlotOptions;
  readonly marks: readonly CarriedMark[];
}

/** The rows of a mark's data that are drawn, for each facet. */
type Facets = Iterable<number>[];
type Channels = Record<string, { value: ArrayLike<unknown> | null; scale?: string | null }>;

/** The little of a mark of Plot that is used here. */
interface PlotMark {
  initialize(): { data?: ArrayLike<unknown>; facets?: Facets; channels: Channels };
  /** Applies the options `filter`, `sort` and `reverse`. One that needs the scales, as `dodge` does, throws here. */
  initializer?(data: unknown, facets: Facets | undefined, channels: Channels): { facets?: Facets };
}

/** Gives what can be carried of the options. It throws for a mark that only a drawing can place. */
export function carryOptions(options: PlotOptions): CarriedOptions {
  const entries = Object.entries(options).filter(isCarriedOption);
  const marks = ([options.marks] as unknown[]).flat(Infinity).filter(canBeCarried);
  return { plain: Object.fromEntries(entries), marks: marks.map(carryMark) };
}

/** Undoes {@linkcode carryOptions}. */
export function restoreOptions({ plain, marks }: CarriedOptions): PlotOptions {
  return { ...plain, marks: marks.map(restoreMark) };
}

function restoreMark({ kind, length, options }: CarriedMark): Mark {
  const maker = MARK_MAKERS[kind];
  // A frame is the one mark that takes no data.
  if (maker === "frame") return Plot.frame(options);
  return Plot[maker](Array.from({ length }), options);
}

function isCarriedOption([name, value]: [string, unknown]): boolean {
  // A page has no code for maps, which a shape in GeoJSON needs.
  const isShape = name === "clip" && value instanceof Object;
  return CARRIED_OPTIONS.includes(name) && !isShape;
}

function canBeCarried(mark: unknown): mark is PlotMark {
  return mark instanceof Object && Object.hasOwn(MARK_MAKERS, mark.constructor.name);
}

function carryMark(mark: PlotMark): CarriedMark {
  const { data, facets: unfiltered, channels } = mark.initialize();
  const facets = mark.initializer?.(data, unfiltered, channels).facets ?? unfiltered;
  // The rows that are left after the mark's filter, in the order of its sort.
  const rows = Array.from(facets?.[0] ?? []);
  const constants = Object.entries(mark).filter(([, value]) => value !== undefined && !(value instanceof Object));
  const options: Record<string, unknown> = { ...NO_POSITION, ...Object.fromEntries(constants) };
  // As a property these describe the whole mark, but as options they mean something else.
  for (const name of ["ariaLabel", "facet", "data", "z"]) delete options[name];
  for (const [name, { value, scale }] of Object.entries(channels)) {
    if (value) options[name] = { value: rows.map((row) => value[row]), scale: scale ?? null };
  }
  if (!channels.z) options.z = null;
  return { kind: mark.constructor.name as CarriedMark["kind"], length: rows.length, options };
}
