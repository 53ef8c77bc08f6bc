/** In order of gravity: a run ends with the highest that it met. */
export const ExitStatus = { passed: 0, failed: 1, error: 2, interrupted: 130 } as const;
