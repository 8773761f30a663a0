/**
 * The callbacks that wait for their turn. Those added since the last `take` go before all older ones,
 * in their own order. So a value's second check comes before the first checks of later values, and
 * issues are found about in the order in which they are reported.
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
