/** A module that must type-check and run. */
export interface Example {
  /** The file and line, or the export, where the example is. */
  readonly title: string;
  readonly code: string;
  /** The expected output, if the page shows one. */
  readonly output?: string;
  /** The expected values of the example's calls to `$shown`, in order. */
  readonly results?: readonly string[];
}
