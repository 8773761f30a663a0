/**
 * A depth-first queue: the jobs added since the last `take` come first, in the order in which they were
 * added. So a value's second check runs before the first checks of later values, and issues are found
 * roughly in the order in which they are reported.
 */
export class Queue<Job> {
  readonly #stack: Job[] = [];
  readonly #added: Job[] = [];

  add(job: Job): void {
    this.#added.push(job);
  }

  take(): Job | undefined {
    while (this.#added.length > 0) this.#stack.push(this.#added.pop() as Job);
    return this.#stack.pop();
  }
}
