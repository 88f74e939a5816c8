// A signal ends a process without running any `finally` block. So this file keeps a list of the clean-ups that are due,
// such as removing a temporary file, and runs them on a signal too.
import process from "node:process";

type CleanUp = () => void | Promise<void>;

const SIGNAL_NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;
type StopSignal = keyof typeof SIGNAL_NUMBERS;

/** As in a shell, the exit status after a signal is this plus the number of the signal. */
const SIGNAL_STATUS_BASE = 128;

const pending = new Set<CleanUp>();
let handledSignals: readonly StopSignal[] = [];
/** Set when a signal has arrived. It never settles, because the process exits first. */
let stopping: Promise<void> | undefined;

/** The signals that ask a process to stop, on this system. */
export function stopSignals(): readonly StopSignal[] {
  return process.platform === "win32" ? ["SIGINT"] : ["SIGHUP", "SIGINT", "SIGTERM"];
}

/** Makes the clean-ups run on a signal too. Only a program may call this: a library leaves signals to its host. */
export function cleanUpOnSignals(): void {
  handledSignals = stopSignals();
}

/** Runs `work` and then `cleanUp`, even if the program is stopped in between. `cleanUp` may be called twice. */
export async function withCleanUp<T>(work: () => Promise<T>, cleanUp: CleanUp): Promise<T> {
  // Listen only while a clean-up is due. With a listener, Ctrl-C cannot stop a long computation.
  if (pending.size === 0) startListening();
  pending.add(cleanUp);
  try {
    return await work();
  } finally {
    // After a signal, wait here for the exit, so that the stopped work does not report an error.
    await stopping;
    try {
      await cleanUp();
    } finally {
      pending.delete(cleanUp);
      if (pending.size === 0) stopListening();
    }
  }
}

const LISTENERS = {
  SIGHUP: () => onSignal("SIGHUP"),
  SIGINT: () => onSignal("SIGINT"),
  SIGTERM: () => onSignal("SIGTERM"),
};

function onSignal(signal: StopSignal): void {
  stopping ??= cleanUpAndExit(signal);
}

function startListening(): void {
  // Deno.exit fires "unload", but not Node's "exit".
  if (typeof Deno === "undefined") process.on("exit", cleanUpAtExit);
  else addEventListener("unload", cleanUpAtExit);
  for (const signal of handledSignals) process.on(signal, LISTENERS[signal]);
}

function stopListening(): void {
  if (typeof Deno === "undefined") process.off("exit", cleanUpAtExit);
  else removeEventListener("unload", cleanUpAtExit);
  for (const signal of handledSignals) process.off(signal, LISTENERS[signal]);
}

/** For a program that handles the signal itself and then exits. Only synchronous clean-ups can finish. */
function cleanUpAtExit(): void {
  for (const cleanUp of pending) cleanUp();
}

async function cleanUpAndExit(signal: StopSignal): Promise<void> {
  try {
    const newestFirst = [...pending].reverse();
    for (const cleanUp of newestFirst) await cleanUp();
  } finally {
    pending.clear();
    process.exit(SIGNAL_STATUS_BASE + SIGNAL_NUMBERS[signal]);
  }
}
