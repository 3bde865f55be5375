/** A problem that the developer can fix. Its message says how, and is printed with no stack. */
export class SetupError extends Error {
  /** @override */
  name = 'SetupError';
}
