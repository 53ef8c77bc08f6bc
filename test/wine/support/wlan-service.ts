import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';

export const GROUP_POLICY = 1;
export const PER_USER = 2;
export const READ_AND_CONNECT = 0x20021;
const READ_CONNECT_AND_WRITE = 0x70023;

interface Profile {
  xml: string;
  adapter?: number;
  flags?: number;
  access?: number;
  unreadable?: number;
}

export interface Service {
  profiles?: Profile[];
  adapters?: number;
  /** How many of the first adapters are not ready. */
  notReady?: number;
  /** How a connection ends: 0 is success. With `silent`, it never does. */
  reason?: number;
  silent?: number;
  /** By function: the status to return, or 1 to hang or to crash. */
  fail?: Record<string, number>;
  hang?: Record<string, number>;
  crash?: Record<string, number>;
}

const section = (name: string, values: object) =>
  [`[${name}]`, ...Object.entries(values).map((pair) => pair.join('=')), ''].join('\r\n');

/** Steers ../stand-ins/wlanapi.c, in each process that this test starts. */
export function wlanService({
  profiles = [],
  fail = {},
  hang = {},
  crash = {},
  ...rest
}: Service = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'wlan-'));
  vi.stubEnv('WLAN_STAND_IN', folder);
  onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 10 }));
  const read = (name: string) => readFileSync(join(folder, name), 'utf16le');

  const sections = Object.entries({ service: { adapters: 1, ...rest }, fail, hang, crash });
  const counts = [0, 0];
  for (const { xml, adapter = 0, ...values } of profiles) {
    const key = `${adapter}-${counts[adapter]++}`;
    writeFileSync(join(folder, key), `${/<name>(.*?)</.exec(xml)![1]}\0${xml}`, 'utf16le');
    sections.push([key, { access: READ_CONNECT_AND_WRITE, ...values }]);
  }
  const text = sections.map(([name, values]) => section(name, values)).join('');
  writeFileSync(join(folder, 'settings.ini'), text);

  function calls(pattern = /./) {
    const log = existsSync(join(folder, 'calls.log')) ? read('calls.log') : '';
    return log
      .split('\x1e')
      .slice(0, -1)
      .map((call) => call.split('\x1f'))
      .filter(([name]) => pattern.test(name))
      .map(([call, pid, adapter, flags, name, xml]) => {
        return {
          call,
          pid: Number(pid),
          adapter: Number(adapter),
          flags: Number(flags),
          name,
          xml,
        };
      });
  }

  return {
    env: { WLAN_STAND_IN: folder },
    calls,
    /** Every call that changes something or logs in. */
    changes: () => calls(/Set|Connect/),
    profiles: () =>
      readdirSync(folder)
        .filter((name) => /^\d/.test(name))
        .map((name) => read(name).split('\0')[1]),
  };
}
