export interface Pausable {
  /** Starts no more work. What is under way is still done. */
  pause(): void;
  resume(): void;
}

/** A closed loop: each reply brings the next request. A wrong reply or a refusal fails the run. */
export interface Load extends Pausable, Disposable {
  readonly answered: number;
  readonly lost: number;
  /** Stops asking, waits for the replies under way, and makes the checks that need the whole run. */
  finish(): Promise<void>;
}
