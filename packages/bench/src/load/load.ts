/** A closed loop: each reply brings the next request. A wrong reply or a refusal fails the run. */
export interface Load extends Disposable {
  readonly answered: number;
  readonly lost: number;
  /** Stops asking, waits for the replies under way, and makes the checks that need the whole run. */
  finish(): Promise<void>;
}
