/** A foreseen failure. Its message is written for the user and never holds a piece of the input. */
export class CommandError extends Error {}
