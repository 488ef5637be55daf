import type { ProgramOutcome, Solver } from '../program/solve.js';

/** What `lotsize run` is asked to do. Plain data, so that it can cross threads. */
export interface RunRequest {
  /** The model, and then its data files and settings. */
  readonly files: readonly string[];
  /** The values given with `-D name=value`. */
  readonly definitions: Readonly<Record<string, string>>;
  /** Wall seconds for each solve, whatever a script sets. */
  readonly timeLimit?: number;
  /** The relative gap to use until a script sets another. */
  readonly gap?: number;
  readonly seed?: number;
  /** Where scripts may write, besides the model's folder and the current one. */
  readonly writableFolders: readonly string[];
  readonly exportPath?: string;
  readonly printsSolution?: boolean;
  /** Whether the outcome comes with the names of the variables. */
  readonly namesValues?: boolean;
}

/** The outcome of a solve, with what it takes to read it. */
export interface NamedOutcome {
  readonly outcome: ProgramOutcome;
  /** A helper has none. */
  readonly variableNames: readonly (string | undefined)[];
  readonly rowCount: number;
  readonly isMaximum: boolean;
}

export interface RunEnding {
  /** False if a model with no `main` has no solution. */
  readonly isSuccess: boolean;
  /** The last solve, if there was one. */
  readonly solved?: NamedOutcome;
}

/** Everything that a run needs from outside, apart from files. */
export interface Host {
  write(text: string): void;
  warn(message: string): void;
  readonly solve: Solver;
}
