import { themeOf } from "../../plot/theme.ts";
import { STYLE } from "../explorer/style.ts";

/** Paper is white, whatever the theme of the screen. */
const PRINTED = themeOf({ theme: "light" });

/** The explorer's style, and what the matrices and the files need beside it. */
export const KNOBS_STYLE = `${STYLE}
.knobs { margin: 0; border: 1px solid var(--faint); }
.knobs h3 { color: var(--ink); font-size: 14px; }
.controls { max-width: 560px; }
.controls .slider { grid-template-columns: 84px minmax(0, 1fr) 76px 14px; }
.controls .reading { grid-column: span 2; overflow: visible; }
.equation {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}
.term {
  display: flex;
  gap: 8px;
  align-items: center;
  min-width: 0;
}
.sign { padding-top: 18px; font-size: 18px; }
figure { min-width: 0; margin: 0; }
figcaption {
  color: var(--muted);
  font-size: 12px;
  text-align: center;
  white-space: nowrap;
}
.brackets {
  width: fit-content;
  max-width: 100%;
  margin: auto;
  overflow-x: auto;
  border-inline: 2px solid var(--ink);
  border-radius: 6px;
}
.brackets td {
  padding: 3px 6px;
  border-radius: 4px;
  font-variant-numeric: tabular-nums;
  text-align: center;
  white-space: nowrap;
}
.brackets td[tabindex] { cursor: pointer; outline-offset: -2px; }
.lit {
  background: color-mix(in srgb, var(--accent) 22%, var(--paper));
  box-shadow: inset 0 0 0 1px var(--accent);
}
.readout { min-height: 1.5em; font-size: 14px; }
.versions {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 540px), 1fr));
  gap: 14px;
}
.versions code { max-height: none; white-space: pre; }
@container (max-width: 480px) {
  .brackets td { padding: 3px; font-size: 12px; }
}
@media print {
  .knobs {
    --paper: ${PRINTED.paper} !important;
    --ink: ${PRINTED.ink} !important;
    --muted: ${PRINTED.muted} !important;
    --faint: ${PRINTED.faint} !important;
    --alarm: ${PRINTED.alarm} !important;
    --accent: ${PRINTED.colours[0]} !important;
    color-scheme: light !important;
  }
  section { break-inside: avoid; }
  .choices, input[type="range"], .equation:not(:has(.lit)) + .readout { display: none; }
  .controls .slider { grid-template-columns: 84px 76px 14px; }
  .sliders { max-height: none; }
  .versions code div { padding-left: 2ch; text-indent: -2ch; white-space: pre-wrap; }
  .brackets td { padding: 3px; font-size: 11px; }
}
`;
