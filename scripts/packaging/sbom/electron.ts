import { execFileSync } from 'node:child_process';
import type { Runtime } from '../../../src/cli/launch/runtime';
import { npmPurl, type Component } from './component';

type Versions = Record<'electron' | 'chrome' | 'node', string>;

/** Electron with the Chromium and Node.js inside it, as the program itself reports them. */
export function electronComponent({ executablePath, isTestRuntime }: Runtime): Component {
  const printed = execFileSync(executablePath, ['--print', 'JSON.stringify(process.versions)'], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    encoding: 'utf8',
  });
  const { electron, chrome, node } = JSON.parse(printed) as Versions;
  return {
    ...program('electron', electron, 'electronjs:electron'),
    purl: npmPurl('electron', electron),
    licenses: [{ expression: 'MIT' }],
    ...(isTestRuntime && { description: "The test runtime: a third party's build." }),
    components: [
      program('chromium', chrome, 'google:chrome'),
      program('node', node, 'nodejs:node.js'),
    ],
  };
}

/** Vulnerability databases know these by a CPE name: the vendor and the product. */
function program(name: string, version: string, cpeName: string): Component {
  const cpe = `cpe:2.3:a:${cpeName}:${version}:*:*:*:*:*:*:*`;
  return { type: 'framework', 'bom-ref': `${name}@${version}`, name, version, cpe };
}
