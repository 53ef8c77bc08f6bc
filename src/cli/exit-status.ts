/** When several apply, a run exits with the highest. */
export const ExitStatus = { passed: 0, failed: 1, error: 2, interrupted: 130 } as const;
