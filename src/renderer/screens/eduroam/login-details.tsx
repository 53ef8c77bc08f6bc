import { useEffect, useRef, type ReactNode } from 'react';
import type { WholeUsername } from '../../../shared/eduroam';
import type { Messages } from '../../../shared/messages';
import { SecretCard } from '../../components/secret-card';
import { useApp, useCommon } from '../../context';
import { useReveal } from '../../hooks/use-reveal';
import { FetchKeptPassword } from './kept-password';
import { Values, type Row } from './values';

/** What a device asks for: any values of the network, the whole username, and the password. */
export function LoginDetails({ rows = [] }: { rows?: Row[] }): ReactNode {
  const { devices, eduroam: texts } = useCommon().t;
  const { eduroam, wifi } = useApp();
  const { kept, page } = wifi;
  // On this computer it is typed into the system's own window, which takes the focus.
  const control = useReveal({ staysOnBlur: page === 'computer' });
  const held = eduroam.password
    ? { label: devices.newPassword, secret: eduroam.password }
    : kept.phase === 'read' && { label: texts.kept.label(kept.savedAt), secret: kept.password };

  const area = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The card has taken the place of the button that fetched it.
    if (kept.phase === 'read' && document.activeElement === document.body) {
      area.current?.querySelector('button')?.focus();
    }
  }, [kept.phase]);

  return (
    <div className="stack" ref={area}>
      <Values
        rows={[
          ...rows,
          [devices.username, describe(wifi.username, devices.usernameIs)],
          [devices.password, !held && devices.passwordIs],
        ]}
      />
      {held ? <SecretCard {...held} control={control} /> : <FetchKeptPassword />}
    </div>
  );
}

function describe(username: WholeUsername, texts: Messages['devices']['usernameIs']): ReactNode {
  if (username.known === 'nothing') return texts.nothing;
  if (username.known === 'realm') return texts.realm(username.realm);
  if (username.known === 'whole') return username.identity;
  return (
    <>
      {username.identity} <span className="hint">{texts.probably}</span>
    </>
  );
}
