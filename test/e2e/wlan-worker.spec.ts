import { expect, test } from './support/fixtures';
import { openDevices } from './support/flows';
import { shown } from './support/screen';

/** Wine has no Electron, so the app's way to start this process is tried here, posing as Windows. */
test("asks Windows' Wi-Fi service in a process of its own, which ends with the audit", async ({
  app,
  page,
}) => {
  const replies = await app.electron.evaluateHandle(({ utilityProcess }) => {
    const heard: unknown[] = [];
    const fork = utilityProcess.fork;
    utilityProcess.fork = (...args) => {
      const worker = fork(...args);
      if (args[2]?.serviceName === 'Wi-Fi') worker.on('message', (reply) => heard.push(reply));
      return worker;
    };
    Object.defineProperty(process, 'platform', { value: 'win32' });
    return heard;
  });
  const workers = () =>
    app.electron.evaluate(({ app }) => app.getAppMetrics().filter(({ name }) => name === 'Wi-Fi'));
  expect(await workers()).toEqual([]);

  await openDevices(page);
  await shown(page, /cannot tell how eduroam is set up.*is not running/);
  // koffi has loaded, and found none of Windows' libraries.
  await expect
    .poll(() => replies.jsonValue())
    .toContainEqual({
      result: { ok: false, fault: 'no-service' },
      log: [expect.objectContaining({ event: 'wifi.library-missing' })],
    });
  await expect.poll(workers).toEqual([]);
});
