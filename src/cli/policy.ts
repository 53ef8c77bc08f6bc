import type { AcceptedPolicy } from './open-policy';
import { print } from './output';

/** Standard output is a valid policy file, so the origin goes to standard error. */
export async function printPolicy(inForce: AcceptedPolicy): Promise<void> {
  console.error(describeOrigin(inForce));
  await print(`${JSON.stringify(inForce.policy, null, 2)}\n`);
}

function describeOrigin(inForce: AcceptedPolicy): string {
  switch (inForce.origin) {
    case 'built-in':
      return 'This is the built-in policy. No other is set on this computer.';
    case 'file':
      return `This policy comes from the file ${inForce.path}.`;
    case 'registry': {
      const ignored = inForce.ignoredFile ? ` The file ${inForce.ignoredFile} is not read.` : '';
      return `This policy comes from the registry key ${inForce.path}.${ignored}`;
    }
  }
}
