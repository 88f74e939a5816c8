// A signal ends a process without running any `finally`, so what must not be left behind is listed here.
import process from "node:process";

type CleanUp = () => void | Promise<void>;

const SIGNAL_NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;
type StopSignal = keyof typeof SIGNAL_NUMBERS;

const pending = new Set<CleanUp>();
let signals: readonly StopSignal[] = [];
let stopping: Promise<void> | undefined;

/** Makes the clean-ups run on a signal too. Only a program may call this: a library leaves signals to its host. */
export function cleanUpOnSignals(): void {
  signals = process.platform === "win32" ? ["SIGINT"] : ["SIGHUP", "SIGINT", "SIGTERM"];
}

/** Runs `work` and then `cleanUp`, even if the program is stopped in between. `cleanUp` may be called twice. */
export async function withCleanUp<T>(work: () => Promise<T>, cleanUp: CleanUp): Promise<T> {
  // Listen no longer than needed: while there is a listener, Ctrl-C cannot stop arithmetic.
  if (pending.size === 0) listen("on");
  pending.add(cleanUp);
  try {
    return await work();
  } finally {
    // Work that fails because it is being stopped has nothing to report.
    await stopping;
    try {
      await cleanUp();
    } finally {
      pending.delete(cleanUp);
      if (pending.size === 0) listen("off");
    }
  }
}

const LISTENERS = {
  SIGHUP: () => stopping ??= stop("SIGHUP"),
  SIGINT: () => stopping ??= stop("SIGINT"),
  SIGTERM: () => stopping ??= stop("SIGTERM"),
};

function listen(action: "on" | "off"): void {
  // Deno.exit fires only its own event.
  if (typeof Deno === "undefined") process[action]("exit", cleanUpAtExit);
  else if (action === "on") addEventListener("unload", cleanUpAtExit);
  else removeEventListener("unload", cleanUpAtExit);
  for (const signal of signals) process[action](signal, LISTENERS[signal]);
}

/** For a host that handles the signal itself and then exits. Only what needs no waiting gets done. */
function cleanUpAtExit(): void {
  for (const cleanUp of pending) cleanUp();
}

async function stop(signal: StopSignal): Promise<void> {
  try {
    for (const cleanUp of [...pending].reverse()) await cleanUp();
  } finally {
    pending.clear();
    process.exit(128 + SIGNAL_NUMBERS[signal]);
  }
}
