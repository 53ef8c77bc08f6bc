import type { ReactNode } from 'react';
import type { EapMethod, NetworkSummary } from '../../../shared/wifi';

/** The outer and the inner method, as the devices' own menus spell them. */
const METHODS: Record<EapMethod, string> = {
  'peap-mschapv2': 'PEAP, MSCHAPv2',
  'ttls-eap-mschapv2': 'TTLS, EAP-MSCHAPv2',
  'ttls-mschapv2': 'TTLS, MSCHAPv2',
  'ttls-pap': 'TTLS, PAP',
};

export const methodName = (method: EapMethod): string => METHODS[method];

/** Who gets the login. eduroam routes by the outer identity's realm, where there is one. */
export function ownerOf({ realm, outerIdentity, serverNames }: NetworkSummary): string {
  const realms = new Set([realm, outerIdentity?.split('@')[1]].filter(Boolean));
  return [...(realms.size > 0 ? realms : serverNames)].join(', ');
}

export type Row = [label: string, value: ReactNode];

/** A row without a value is left out. */
export function Values({ rows }: { rows: Row[] }): ReactNode {
  return (
    <dl className="values">
      {rows
        .filter(([, value]) => Boolean(value))
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd className="path">{value}</dd>
          </div>
        ))}
    </dl>
  );
}

/** Anyone can give a CA any name, so only its thumbprint identifies it. */
export function Authorities({ network }: { network: NetworkSummary }): ReactNode {
  return network.authorities.map(({ name, sha256 }) => (
    <div key={sha256}>
      {name} <div className="hint">SHA-256 {sha256}</div>
    </div>
  ));
}
