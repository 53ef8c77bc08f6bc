// npm runs this before `npm start` and `npm run dev`. The launcher itself installs nothing.
import { hasDisplay } from '../src/cli/launch/start-app';
import { runScript } from './run';
import { ensureSystemPackages, runtimePackages } from './system-packages';

await runScript(() => {
  // Anyone but root is told by the launcher what is missing.
  if (process.getuid?.() === 0 && hasDisplay()) ensureSystemPackages(runtimePackages());
});
