/**
 * A fault in what the user gave. Its message gives the place, the cause and the remedy.
 *
 * @example
 * if (error instanceof InputError) console.error(error.message);
 */
export class InputError extends Error {
  override readonly name = "InputError";
}
