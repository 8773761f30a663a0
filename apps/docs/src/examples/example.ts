/** A module that must type-check and run. */
export interface Example {
  /** Where a reader finds it. */
  readonly title: string;
  readonly code: string;
  /** What it prints, if the text says so. */
  readonly output?: string;
  /** The results that it passes to `$shown`, in order. */
  readonly results?: readonly string[];
}
