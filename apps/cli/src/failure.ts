/** A failure that the user can act on: printed as it stands, without a stack trace. */
export class CommandFailure extends Error {
  /** The default exit code, 2, means bad input. */
  constructor(
    message: string,
    readonly exitCode: number = 2,
  ) {
    super(message);
  }
}
