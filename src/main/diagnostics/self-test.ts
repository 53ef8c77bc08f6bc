import { app } from 'electron';
import type { Engine } from '../../engine';
import { statusOf } from '../../shared/log';
import type { Messages } from '../../shared/messages';
import type { Policy, PolicyInForce } from '../../shared/policy';
import type { SelfTestResult, Diagnostics, SelfTestResults } from '../../shared/self-test';
import { openSystem } from '../../wifi/open-system';
import type { ClipboardService } from '../desktop/clipboard-service';
import { isTestRuntime, isWayland, system } from '../desktop/platform';
import { systemClipboard } from '../desktop/system-clipboard';
import { startWlanWorker } from '../desktop/wlan-process';
import { systemKeychain } from '../storage/keychain/process';
import { openCaptureTarget } from './capture-target';
import { checkAccount } from './checks/account';
import { checkCaptureBlock } from './checks/capture-block';
import { checkClipboard, withoutMarks, type ClipboardResults } from './checks/clipboard';
import { checkKeychain } from './checks/keychain';
import { checkPolicy } from './checks/policy';
import { checkWifi } from './checks/wifi';
import { clipboardInspector } from './clipboard-inspector';
import { logFile } from './logging';
import { writeReport } from './report';

export interface SelfTestContext {
  policyInForce: PolicyInForce;
  engine: () => Engine;
  messages: () => Messages;
  /**
   * The running app's clipboard service. Absent under `--self-test`, which exits right afterwards.
   */
  clipboard?: ClipboardService;
}

const TURNED_OFF: SelfTestResult = { reason: 'turned-off' };

const toResult = (error: unknown): SelfTestResult => ({
  reason: 'unexpected-error',
  codes: [statusOf(error)],
});

/** Tries each part of the system that the app relies on, and leaves it as it was. */
export async function runSelfTest(context: SelfTestContext): Promise<Diagnostics> {
  const { policyInForce, engine } = context;
  const { policy } = policyInForce;
  const attempt = (
    check: () => SelfTestResult | Promise<SelfTestResult>,
  ): Promise<SelfTestResult> => Promise.resolve().then(check).catch(toResult);

  const [keychain, clipboard, captureBlock, account, policyResult, wifi] = await Promise.all([
    attempt(() => (policy.allowRemembering ? checkKeychain(systemKeychain) : TURNED_OFF)),
    tryClipboard(context.clipboard).catch((error: unknown) => withoutMarks(toResult(error))),
    attempt(() => tryCaptureBlock(policy)),
    attempt(() => checkAccount(system)),
    attempt(() => checkPolicy(policyInForce, engine)),
    attempt(() => tryWifi(policy)),
  ]);
  const results: SelfTestResults = {
    keychain,
    ...clipboard,
    'capture-block': captureBlock,
    account,
    policy: policyResult,
    wifi,
  };
  const report = writeReport(
    results,
    versions(policyInForce),
    logFile,
    context.messages().diagnostics,
  );
  return { results, report };
}

async function tryClipboard(service?: ClipboardService): Promise<ClipboardResults> {
  const parts = { clipboard: systemClipboard, inspector: clipboardInspector };
  if (!service) return checkClipboard({ ...parts, canKeepText: system !== 'linux' });
  const results = await service.runExclusively(() =>
    checkClipboard({ ...parts, canKeepText: true }),
  );
  return results ?? withoutMarks({ reason: 'clipboard-holds-password' });
}

async function tryCaptureBlock(policy: Policy): Promise<SelfTestResult> {
  if (process.platform === 'linux') return { reason: 'not-on-this-system' };
  return policy.blockScreenCapture ? checkCaptureBlock(openCaptureTarget) : TURNED_OFF;
}

async function tryWifi(policy: Policy): Promise<SelfTestResult> {
  if (!policy.wifi.allowed) return TURNED_OFF;
  const { reportOn } = await import('../../wifi');
  return checkWifi(await reportOn(await openSystem(startWlanWorker), policy));
}

function versions({ origin }: PolicyInForce): string[] {
  // A Linux kernel's version can end in any text that its builder chose.
  const systemVersion = /^[\d.]*/.exec(process.getSystemVersion())?.[0] ?? '';
  const display = system === 'linux' ? [isWayland() ? 'wayland' : 'x11'] : [];
  const { electron, chrome } = process.versions;
  return [
    `JU Password Helper ${app.getVersion()} (${app.isPackaged ? 'packaged' : 'npm'}, policy: ${origin})`,
    `Electron ${electron}${isTestRuntime ? ' (test-runtime)' : ''}, Chromium ${chrome}`,
    [system, systemVersion, process.arch, ...display].join(' '),
    new Date().toISOString().replace(/\.\d+/, ''),
  ];
}
