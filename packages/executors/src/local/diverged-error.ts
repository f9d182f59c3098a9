/** A block did not do, or could not do, what its tape says. The message tells what has changed. */
export class DivergedError extends Error {
  constructor(
    message = "The code did not do what it did when it was recorded. Its packages, its limits or its tools may have changed.",
  ) {
    super(message);
  }
}
