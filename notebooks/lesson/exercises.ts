// The answers to the lesson's exercises, and a hint for each common slip.

interface Question {
  readonly answer: number;
  /** For a wrong answer that is none of the slips. */
  readonly hint: string;
  /** Wrong answers, each with the mistake that leads to it. */
  readonly slips: readonly (readonly [value: number, hint: string])[];
}

const TOLERANCE = 0.01;
const ORDER = "A version 1 line runs 11, 21, 12, 22: the second pair is entry 21.";
const BOTH_ROOTS = "Take one root from the row and one from the column: √(r₁r₂).";
const DIVIDE = "To get siemens, divide by the resistance.";
const WAVE = "That is the wave convention. The diagonal one leaves a ratio as it is.";

const EXERCISES: Record<number, Record<string, Question>> = {
  1: {
    Z21: {
      answer: 90,
      hint: BOTH_ROOTS,
      slips: [[12, ORDER], [1.5, "That is the stored number. Version 1 is normalized."]],
    },
    Z22: { answer: 250, hint: "Multiply the last pair by r₂.", slips: [[90, "Port 2 has its own resistance."]] },
  },
  2: {
    Y11: { answer: 0.032, hint: "Divide the first pair by r₁, and answer in siemens.", slips: [[20, DIVIDE]] },
    Y12: { answer: -0.002, hint: `${BOTH_ROOTS} Keep the sign.`, slips: [[0.06, ORDER], [-5, DIVIDE]] },
    Y21: { answer: 0.06, hint: BOTH_ROOTS, slips: [[-0.002, ORDER], [150, DIVIDE]] },
    Y22: { answer: 0.007, hint: "Divide the last pair by r₂, and answer in siemens.", slips: [[70, DIVIDE]] },
  },
  3: {
    H11: { answer: 1200, hint: "H11 is an impedance at port 1: multiply by r₁.", slips: [] },
    H12: { answer: 0.002, hint: "H12 is a ratio, and takes no factor.", slips: [[80, ORDER], [0.001, WAVE]] },
    H21: { answer: 80, hint: "H21 is a ratio, and takes no factor.", slips: [[0.002, ORDER], [40, WAVE]] },
    H22: { answer: 0.00004, hint: "H22 is an admittance at port 2: divide by r₂.", slips: [[0.4, DIVIDE]] },
  },
  4: {
    g11: {
      answer: 0.2,
      hint: "G11 is an admittance at port 1: multiply by r₁ to remove the unit.",
      slips: [[0.0125 / 16, "That is the rule for reading. To write, do the opposite."]],
    },
    g22: {
      answer: 1.55,
      hint: "G22 is an impedance at port 2: divide by r₂ to remove the unit.",
      slips: [[15500, "That is the rule for reading. To write, do the opposite."]],
    },
  },
  5: {
    S11: {
      answer: 0.5,
      hint: "Normalize to 25 Ω, then solve z = (1 + S) / (1 − S) for S.",
      slips: [[0.2, "That is S11 on 50 Ω. Go to ohms, then normalize to 25 Ω."]],
    },
  },
};

/** Prints a verdict on each answer to an exercise. It never throws, so the notebook runs on. */
export function check(exercise: number, answers: Record<string, number>): void {
  console.log(verdicts(exercise, answers).join("\n"));
}

export function verdicts(exercise: number, answers: Record<string, number>): string[] {
  const questions = EXERCISES[exercise];
  if (!questions) return [`There is no exercise ${exercise}. They are ${Object.keys(EXERCISES).join(", ")}.`];
  return Object.entries(questions).map(([name, question]) => `${name}: ${verdict(question, answers[name])}`);
}

function verdict({ answer, hint, slips }: Question, given: number | undefined): string {
  if (given === undefined || Number.isNaN(given)) return "not answered yet.";
  const isNear = (value: number): boolean => Math.abs(given / value - 1) <= TOLERANCE;
  if (isNear(answer)) return "right.";
  const slip = slips.find(([value]) => isNear(value));
  return `not yet. ${slip?.[1] ?? hint}`;
}
