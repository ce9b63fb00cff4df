/** Something that whoever runs the server can put right. The command prints its message as one line, with no stack. */
export class OperatorError extends Error {
  override name = "OperatorError";
}
