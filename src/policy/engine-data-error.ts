export class EngineDataError extends Error {
  override name = 'EngineDataError';

  constructor(
    readonly path: string,
    problem: string,
    cause?: unknown,
  ) {
    super(`${path} ${problem}. Reinstall the app, or run "npm run build".`, { cause });
  }
}
