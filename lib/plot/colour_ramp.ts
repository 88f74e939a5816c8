import { Plot, type ScaleOptions } from "./observable.ts";

/** Gives a function from a number to a colour. The ends of `domain` get the ends of the scheme. */
export function colourRamp(scheme: ScaleOptions["scheme"], domain: [number, number]): (value: number) => string {
  let scale: ReturnType<typeof Plot.scale> | undefined;
  return (value) => {
    scale ??= Plot.scale({ color: { type: "linear", scheme, domain } });
    return scale.apply(value);
  };
}
