import { advise, texts } from '../format';

export const link = texts(({ organisation }) => {
  const avoid = 'Do not open it.';
  const useButton = 'Use the buttons below instead.';
  const stillSafer = 'It is still safest to open it from this app, not from a message.';
  return {
    how: 'Right-click the link, choose to copy its address, and paste it here. The app neither opens it nor sends it anywhere.',
    field: 'The link',
    leadsTo: 'It leads to',
    labelled: 'The link stood behind a text, which can say anything. This is about the link.',
    unwrapped: 'A mail or chat filter had wrapped the link. This is about the link inside.',
    realOnes: 'The real portals',
    judgements: {
      'change-portal': advise('Yes. This is the portal for changing passwords.', stillSafer),
      'reset-portal': advise('Yes. This is the portal for recovering passwords.', stillSafer),
      'carries-more': advise(
        'It names the portal, but carries more than its address.',
        'That is often harmless, but the app cannot tell. Open the portal from the app instead.',
      ),
      'no-scheme': advise(
        'The name is right, but the start of the link is missing.',
        'You may have copied the text of the link. Copy its address, which starts with https://',
      ),
      'not-https': advise('No. The name is right, but the link is not secure (https).', useButton),
      'other-port': advise(
        'No. The name is right, but a number after it leads elsewhere.',
        useButton,
      ),
      'user-trick': advise(
        'No. This is a trick with an @ sign.',
        `What comes before the @ is only for show. ${avoid}`,
      ),
      'subdomain-trick': advise(
        'No. This is a sub-domain trick.',
        `It starts like the real name, but the end of a name tells who owns it. ${avoid}`,
      ),
      'path-trick': advise(
        'No. It mentions the portal, but leads to another site.',
        `Only the name before the first single slash counts. ${avoid}`,
      ),
      'look-alike': advise(
        'No. This is a look-alike.',
        `The name differs from the real one. ${avoid}`,
      ),
      punycode: advise(
        'No. The name has foreign letters (punycode).',
        `They can look just like ordinary ones. ${avoid}`,
      ),
      'same-domain': advise(
        `It is a ${organisation} address, but not a password portal.`,
        'Do not change or recover your password there.',
      ),
      'other-site': advise(
        'No. It leads to another site.',
        `Do not give your ${organisation} password there.`,
      ),
      'wrapped-unknown': advise(
        'Unknown. The link is wrapped, and hides where it ends.',
        `${avoid} ${useButton}`,
      ),
      'not-a-link': advise('That is not a web link.', 'Paste one whole link, with no other text.'),
    },
  };
});
