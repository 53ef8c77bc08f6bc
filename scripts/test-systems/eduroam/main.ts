// Root inside the lab: runs its services, does what the tests need root for, and runs the tests as the user.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { chmod } from 'node:fs/promises';
import { json } from 'node:stream/consumers';
import { ROOT_SOCKET, rootTasks, startServices, versions } from './services';

const [userId = '', ...testArguments] = process.argv.slice(2);
await startServices();
console.log(`\neduroam on Debian ${process.env.DEBIAN_RELEASE}: ${await versions()}`);

const server = createServer((request, reply) => {
  const name = request.url?.slice(1) as keyof typeof rootTasks;
  void json(request)
    .then((args) => (rootTasks[name] as (...all: unknown[]) => unknown)(...(args as unknown[])))
    .then(
      (value) => reply.end(JSON.stringify({ value })),
      (error: unknown) => reply.end(JSON.stringify({ error: String(error) })),
    );
});
await once(server.listen(ROOT_SOCKET), 'listening');
await chmod(ROOT_SOCKET, 0o666);

// The tests share one NetworkManager, so they take turns.
const options = ['--project=eduroam', '--workers=1', '--output=/run/lab/results/run'];
const playwright = ['node', 'node_modules/@playwright/test/cli.js', 'test', ...options];
const asUser = ['--reuid', userId, '--regid', userId, '--clear-groups'];
const tests = spawn('setpriv', [...asUser, ...playwright, ...testArguments], {
  env: { ...process.env, HOME: '/tmp', XDG_CACHE_HOME: '/run/lab/cache' },
  stdio: 'inherit',
});
const [status] = (await once(tests, 'exit')) as [number | null];
process.exit(status ?? 1);
