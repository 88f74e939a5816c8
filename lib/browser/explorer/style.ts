/** The explorer's style. It stands in a shadow root, so it neither reaches the page round it nor is reached. */
export const STYLE = `
:host { all: initial; display: block; }
* { box-sizing: border-box; }
[hidden], p:empty, ul:empty { display: none !important; }
:focus-visible, .choice input:focus-visible + span {
  outline: 2px solid var(--ink);
  outline-offset: 1px;
}
.explorer {
  container-type: inline-size;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  max-width: 1500px;
  margin: auto;
  padding: 14px;
  border-radius: 6px;
  background: var(--paper);
  color: var(--ink);
  font: 13px/1.45 system-ui, sans-serif;
  accent-color: var(--accent);
}
.dropping { outline: 2px dashed var(--accent); outline-offset: -4px; }
.empty {
  padding: 100px 20px;
  border: 2px dashed var(--faint);
  border-radius: 8px;
  text-align: center;
}
header {
  display: flex;
  gap: 12px;
  align-items: start;
  justify-content: space-between;
}
h2 {
  display: inline;
  margin: 0 10px 0 0;
  font-size: 17px;
  overflow-wrap: anywhere;
}
h3 {
  margin: 0;
  color: var(--muted);
  font-size: 12px;
}
p { margin: 0; overflow-wrap: anywhere; }
section, .stack {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  align-content: start;
}
.stack { gap: 14px; }
section > button, section > .choice { justify-self: start; }
.row {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 12px;
}
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 280px;
  grid-template-rows: auto 1fr;
  gap: 14px 20px;
}
.columns:has(.dense) { grid-template-columns: minmax(0, 1fr) fit-content(46%); }
.side { grid-area: 1 / 2 / 3; min-width: 280px; }
.side .hint, .side .field, .side .slider, .side .sliders { contain: inline-size; }
.hint { color: var(--muted); font-size: 12px; }
header .hint { display: inline-block; }
.pointed { min-height: 3em; }
.invalid { color: var(--alarm); font-size: 12px; }
.problem, .caution, .warnings li {
  margin: 6px 0 0;
  padding: 6px 10px;
  border-left: 3px solid var(--tone);
  background: color-mix(in srgb, var(--tone) 10%, var(--paper));
  overflow-wrap: anywhere;
  --tone: #d08a00;
}
.problem { --tone: var(--alarm); }
.warnings {
  margin: 0;
  padding: 0;
  list-style: none;
}
.chart, .gate-chart { max-width: 100%; overflow-x: auto; }
.figures { display: flex; flex-wrap: wrap; }
.field input[type="number"] { flex: none; width: 90px; }
.field input[type="checkbox"] { flex: none; }
.gate { position: absolute; pointer-events: none; }
.gate div { position: absolute; top: 0; height: 100%; }
.gate .span {
  background: color-mix(in srgb, var(--tone) 14%, transparent);
  box-shadow: 0 0 0 1px var(--tone);
}
.gate [role="slider"] { pointer-events: auto; touch-action: none; }
.gate .whole {
  height: 14px;
  background: color-mix(in srgb, var(--tone) 55%, transparent);
  cursor: grab;
}
.gate .end {
  top: 14px;
  width: 14px;
  height: calc(100% - 14px);
  margin-left: -7px;
  background: linear-gradient(var(--tone), var(--tone)) center / 6px 32px no-repeat;
  cursor: ew-resize;
}
button, select, input[type="text"], input[type="number"], .choice span {
  padding: 3px 9px;
  border: 1px solid var(--faint);
  border-radius: 4px;
  background: var(--paper);
  color: inherit;
  font: inherit;
  white-space: nowrap;
}
select { max-width: 100%; }
button, summary, .choice label { cursor: pointer; }
button:hover, .choice span:hover { border-color: var(--accent); }
:disabled { cursor: default; }
button:disabled, fieldset:disabled { opacity: 0.45; }
.choice {
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
.choice label { position: relative; }
.choice input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: inherit;
}
.choice span { display: block; }
.choice input:checked + span {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--paper);
}
.field {
  display: flex;
  gap: 8px;
  align-items: center;
  white-space: nowrap;
}
.field input { flex: 1; min-width: 0; }
.matrix { max-height: 560px; overflow: auto; }
.matrix table { border-spacing: 2px; }
.matrix td { padding: 0; }
.matrix th {
  position: sticky;
  padding: 0 2px;
  background: var(--paper);
  color: var(--muted);
  font-size: 11px;
  font-weight: normal;
}
.matrix th[scope="col"] { top: 0; }
.matrix th[scope="row"] { left: 0; text-align: right; }
.matrix th span {
  display: block;
  max-width: 76px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.matrix button {
  display: block;
  min-width: 46px;
  height: 30px;
  padding: 0 2px;
  background: color-mix(in srgb, var(--accent) calc(var(--shade) * 35%), var(--paper));
  font-size: 12px;
}
.matrix button[aria-pressed="true"] {
  border-color: var(--ink);
  background: var(--ink);
  color: var(--paper);
}
.matrix button[aria-disabled="true"] { opacity: 0.35; cursor: default; }
.matrix .dense { border-spacing: 1px; --size: clamp(13px, 230px / var(--ports), 30px); }
.dense button {
  width: var(--size);
  min-width: 0;
  height: var(--size);
  padding: 0;
  border-radius: 2px;
}
.dense button[aria-pressed="false"] {
  background: color-mix(in srgb, var(--accent) calc(var(--shade) * 70%), var(--paper));
}
.dense th {
  padding: 0;
  font-size: 10px;
  line-height: 1.2;
}
.dense th[scope="col"] span { margin: auto; writing-mode: vertical-rl; }
.sliders {
  display: grid;
  gap: 4px;
  max-height: 250px;
  overflow-y: auto;
}
.slider {
  display: grid;
  grid-template-columns: minmax(76px, 32%) minmax(0, 1fr) 64px auto;
  gap: 6px;
  align-items: center;
}
.slider span {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.slider input { min-width: 0; appearance: auto; }
.slider input[type="number"] {
  padding: 2px 5px;
  text-align: right;
  appearance: textfield;
}
.slider input::-webkit-inner-spin-button { display: none; }
.code {
  display: flex;
  gap: 8px;
  align-items: start;
}
code, .comments {
  flex: 1;
  max-height: 9em;
  padding: 5px 8px;
  overflow: auto;
  border-radius: 4px;
  background: color-mix(in srgb, var(--ink) 6%, var(--paper));
  font: 12px/1.45 ui-monospace, monospace;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
.files { max-height: 520px; overflow: auto; }
.file {
  display: flex;
  gap: 6px;
  align-items: start;
  padding: 2px;
}
.file details { flex: 1; min-width: 0; }
summary { overflow-wrap: anywhere; }
.facts { margin: 4px 0 8px; border-collapse: collapse; }
.facts th, .facts td {
  padding: 1px 12px 1px 0;
  text-align: left;
  vertical-align: top;
}
.facts th, .facts td:first-child { color: var(--muted); font-weight: normal; }
.facts td:last-child { overflow-wrap: anywhere; }
@container (max-width: 780px) {
  .columns, .columns:has(.dense) { grid-template-columns: minmax(0, 1fr); }
  .side { grid-area: auto; min-width: 0; }
}
`;
