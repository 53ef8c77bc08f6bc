import { app } from 'electron';
import { createRequire } from 'node:module';
import { EngineDataError } from '../../policy/engine-data-error';
import type { createEngineLoader, EngineLoader } from '../../policy/engine-loader';
import type { Language } from '../../shared/generator';
import { logError } from '../../shared/log';
import { builtPath } from '../desktop/paths';
import { exitWithError } from './fatal-error';

/** Long enough for the window to render, and shorter than the time to the first keystroke. */
const PRELOAD_DELAY_MS = 150;

/**
 * The engine's code is a bundle of its own, so that the launch need not parse it. It is loaded with
 * `require` because its callers are synchronous and cannot wait for `import()`.
 */
function requireEngineLoader(): EngineLoader {
  const path = builtPath('main', 'engine-loader.cjs');
  const bundle = createRequire(path)(path) as { createEngineLoader: typeof createEngineLoader };
  return bundle.createEngineLoader(builtPath('data'));
}

/** The app can neither check nor generate with damaged data, so it then says so and ends. */
export function createAppEngineLoader(language: () => Language): EngineLoader {
  let load: EngineLoader | undefined;
  return (policy) => {
    try {
      load ??= requireEngineLoader();
      return load(policy);
    } catch (error) {
      logError('lexicon.load-failed', error);
      void exitWithError(error, language());
      throw error;
    }
  };
}

/** Loads the engine once a window is in use, so that it delays neither the launch nor a check. */
export function preloadEngineOnFocus(loadEngine: () => unknown): void {
  const preload = (): void => {
    try {
      loadEngine();
    } catch (error) {
      // The loader has already told the user about damaged data.
      if (!(error instanceof EngineDataError)) throw error;
    }
  };
  app.once('browser-window-focus', () => setTimeout(preload, PRELOAD_DELAY_MS));
}
