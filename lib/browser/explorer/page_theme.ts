const PREFERS_DARK = "(prefers-color-scheme: dark)";

/** The theme of JupyterLab or VS Code, and elsewhere that of the system. */
export function pageTheme(): "light" | "dark" {
  const { jpThemeLight, vscodeThemeKind } = document.body.dataset;
  if (jpThemeLight) return jpThemeLight === "true" ? "light" : "dark";
  if (vscodeThemeKind) return vscodeThemeKind.endsWith("light") ? "light" : "dark";
  return matchMedia(PREFERS_DARK).matches ? "dark" : "light";
}

/** Calls `listener` when the theme may have changed, until `signal` aborts. */
export function watchTheme(listener: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(listener);
  observer.observe(document.body, { attributeFilter: ["data-jp-theme-light", "data-vscode-theme-kind"] });
  signal.addEventListener("abort", () => observer.disconnect());
  matchMedia(PREFERS_DARK).addEventListener("change", listener, { signal });
}
