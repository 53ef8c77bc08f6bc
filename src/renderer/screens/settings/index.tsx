import { useState, type ReactNode } from 'react';
import { LANGUAGE_OPTIONS } from '../../../shared/messages';
import { THEMES } from '../../../shared/settings';
import { AboutMe } from '../../components/about-me';
import { Checkbox, Choice, optionsFrom } from '../../components/choice';
import { Disclosure } from '../../components/disclosure';
import { Page } from '../../components/page';
import { useApp, useCommon } from '../../context';
import { usePreference } from '../../hooks/use-preference';
import { AccountSettings } from '../change/account-settings';
import { PolicyInForce } from './policy-in-force';
import { QuickCheckSettings } from './quick-check-settings';
import { SelfTest } from './self-test';
import { StoredList } from './stored-list';

function Section({ heading, children }: { heading: string; children: ReactNode }): ReactNode {
  return (
    <section className="stack settings-section">
      <h2>{heading}</h2>
      {children}
    </section>
  );
}

export function SettingsScreen(): ReactNode {
  const { t, policy } = useCommon();
  const { settings } = t;
  const {
    version,
    system,
    settings: { remembered, accountTypes },
  } = useApp();
  const [language, setLanguage] = usePreference('language');
  const [theme, setTheme] = usePreference('theme');
  const [blockCapture, setBlockCapture] = usePreference('blockCapture');
  // Used as a key, so that sections with local copies of forgotten data are remounted.
  const [timesForgotten, setTimesForgotten] = useState(0);
  const accountNames = accountTypes.map((type) => t.accounts.types[type].heading).join(', ');

  return (
    <Page title={settings.title}>
      <Section heading={settings.appearance}>
        <div className="side-by-side">
          <Choice
            legend={settings.language}
            options={[{ value: 'system', label: settings.automatic }, ...LANGUAGE_OPTIONS]}
            value={language}
            onChange={setLanguage}
          />
          <Choice
            legend={settings.theme}
            options={optionsFrom(THEMES, { system: settings.automatic, ...settings.themes })}
            value={theme}
            onChange={setTheme}
          />
        </div>
        {system !== 'linux' && policy.blockScreenCapture && (
          <Checkbox {...settings.capture} checked={blockCapture} onChange={setBlockCapture} />
        )}
      </Section>
      <Section heading={settings.accounts.heading}>
        <Disclosure
          key={timesForgotten}
          summary={settings.accounts.choose}
          variant="link"
          aside={accountNames}
        >
          <AccountSettings />
        </Disclosure>
      </Section>
      <Section heading={settings.quick.heading}>
        <QuickCheckSettings key={timesForgotten} />
      </Section>
      <Section heading={settings.details.heading}>
        <Disclosure
          key={timesForgotten}
          summary={t.check.aboutMe}
          variant="link"
          startOpen={!policy.allowRemembering || !remembered.includes('details')}
        >
          <AboutMe />
        </Disclosure>
      </Section>
      <Section heading={settings.stored.heading}>
        <StoredList onAllForgotten={() => setTimesForgotten(timesForgotten + 1)} />
      </Section>
      <Section heading={settings.policy.heading}>
        <PolicyInForce />
        <p className="hint">{settings.policy.version(version)}</p>
      </Section>
      <Section heading={t.diagnostics.heading}>
        <SelfTest key={timesForgotten} />
      </Section>
    </Page>
  );
}
