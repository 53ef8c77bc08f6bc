import { useState, type ReactNode } from 'react';
import { Button } from '../../components/button';
import { Note, Status } from '../../components/note';
import { PasswordField } from '../../components/password-field';
import { useApp, useCommon } from '../../context';
import { ChoosePage } from '../guide/choose-page';
import { GuidePage } from '../guide/guide-page';
import { PortalPage } from '../guide/portal-page';
import { AskForSettings } from './ask-for-settings';
import { sendToGuide, useEduroamGuide } from './errand';
import { NetworkSource } from './settings-file';

export function ChooseStep(): ReactNode {
  const { eduroam: texts } = useCommon().t;
  const { wasTooAlike, source } = useApp().eduroam;
  return (
    <ChoosePage
      guide={useEduroamGuide()}
      kind="eduroam"
      title={texts.choose}
      sources={['eduroam', 'own']}
      onChoose={(typed) => sendToGuide({ type: 'choose', ...typed })}
    >
      {source !== 'own' && <p>{texts.typedOnce}</p>}
      <Status>{wasTooAlike && <Note>{texts.tooAlike}</Note>}</Status>
    </ChoosePage>
  );
}

export function DistinctStep(): ReactNode {
  const { t } = useCommon();
  const { distinct } = t.eduroam;
  const { hasAccountPassword } = useApp().eduroam;
  const [text, setText] = useState('');
  const [isMissing, setMissing] = useState(false);

  const compare = (): void => {
    if (text || hasAccountPassword) void sendToGuide({ type: 'compare', text });
    else setMissing(true);
  };
  const next = (
    <Button variant="primary" type="submit">
      {t.common.next}
    </Button>
  );

  return (
    <GuidePage guide={useEduroamGuide()} title={distinct.title} actions={next} onSubmit={compare}>
      <p data-announce>{distinct.text}</p>
      <PasswordField
        label={t.check.otherField.eduroam}
        value={text}
        onChange={setText}
        takesFocus
      />
      {hasAccountPassword && <p className="hint">{distinct.held}</p>}
      <Status>{isMissing && !text && <Note tone="bad">{distinct.missing}</Note>}</Status>
    </GuidePage>
  );
}

export function SettingsStep(): ReactNode {
  const { t } = useCommon();
  const { network } = useApp().wifi;
  const next = (
    <Button variant={network ? 'primary' : 'plain'} type="submit">
      {network ? t.common.next : t.network.goOn}
    </Button>
  );
  return (
    <GuidePage
      // The key remounts the page, which resets the focus when the button that opened the file is
      // removed.
      key={String(network === null)}
      guide={useEduroamGuide()}
      title={network ? t.network.ready : t.network.missing}
      actions={next}
      onSubmit={() => sendToGuide({ type: 'next' })}
      hasBack
    >
      {network ? <NetworkSource /> : <AskForSettings />}
    </GuidePage>
  );
}

export function PortalStep(): ReactNode {
  const { t, policy } = useCommon();
  const { portal } = t.eduroam;
  const { blocked, personal, tooSoon } = t.guide.refusal;
  const { eduroam, settings } = useApp();
  const occasion = eduroam.occasion ?? 'changed';
  // Someone who chose to keep the last password gets the new one kept in its place.
  const remember = policy.allowRemembering && settings.remembered.includes('eduroam');
  return (
    <PortalPage
      guide={useEduroamGuide()}
      title={portal.title[occasion]}
      before={occasion === 'changed' ? portal.wifiOff : undefined}
      instruction={portal.enter}
      yesLabel={portal.yes[occasion]}
      reasons={[portal.mistyped, blocked, personal, ...(occasion === 'changed' ? [tooSoon] : [])]}
      onAccepted={() => sendToGuide({ type: 'accepted', remember })}
    />
  );
}
