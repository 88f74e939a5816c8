import type { Scene } from "../scene.ts";
import type { Change, State } from "../state.ts";

/** How a control reads and changes the state. */
export interface Store {
  state(): State;
  readonly change: Change;
}

/** One part of the page. It keeps its elements between updates, so that focus and a drag go on. */
export interface Control {
  readonly element: HTMLElement;
  update(state: State, scene: Scene): void;
}
