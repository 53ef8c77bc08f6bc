import type { ReactNode } from 'react';
import type { EapMethod, NetworkSummary } from '../../../shared/wifi';
import { useCommon } from '../../context';

/** As the devices' own menus spell them. */
const METHODS: Record<EapMethod, [outer: string, inner: string]> = {
  'peap-mschapv2': ['PEAP', 'MSCHAPv2'],
  'ttls-eap-mschapv2': ['TTLS', 'EAP-MSCHAPv2'],
  'ttls-mschapv2': ['TTLS', 'MSCHAPv2'],
  'ttls-pap': ['TTLS', 'PAP'],
};

interface Props {
  network: NetworkSummary;
  /** Says whose it is and whom it trusts, in place of what a device asks for. */
  isPreview?: boolean;
}

export function NetworkValues({ network, isPreview = false }: Props): ReactNode {
  const { values } = useCommon().t.network;
  const { provider, realm, method, serverNames, authorities, outerIdentity } = network;
  const [outer, inner] = METHODS[method];
  const rows: [string, string | ReactNode[] | false | null][] = [
    [values.provider, isPreview && provider],
    [values.method, isPreview ? `${outer}, ${inner}` : outer],
    [values.phase2, !isPreview && inner],
    [values.realm, isPreview && (realm ?? values.none)],
    [values.servers, serverNames.map((name) => <div key={name}>{name}</div>)],
    [
      values.authority,
      authorities.map(({ name, sha256 }) => (
        <div key={sha256}>
          {name} <div className="hint">SHA-256 {sha256.replaceAll(':', ' ')}</div>
        </div>
      )),
    ],
    [values.identity, !isPreview && realm && values.identityAt(realm)],
    [values.outerIdentity, outerIdentity],
  ];
  return (
    <dl className="values">
      {rows
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd className="path">{value}</dd>
          </div>
        ))}
    </dl>
  );
}
