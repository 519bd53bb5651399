export type Task = () => void;

/** Tasks that wait for one moment. A task that is added twice runs once. */
export class TaskQueue {
  readonly #tasks = new Set<Task>();

  get isEmpty(): boolean {
    return this.#tasks.size === 0;
  }

  add(task: Task): void {
    this.#tasks.add(task);
  }

  /** Runs every task, including those that are added meanwhile. One that throws does not disturb the rest. */
  flush(): void {
    // Most frames have no tasks, and an iterator costs more than this test.
    if (this.isEmpty) return;
    for (const task of this.#tasks) {
      this.#tasks.delete(task);
      try {
        task();
      } catch (error) {
        reportError(error);
      }
    }
  }
}
