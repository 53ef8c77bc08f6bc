import { eduroamLength, texts } from '../format';

export const generate = texts((policy) => ({
  title: 'Generate a password',
  kindLegend: 'Kind of password',
  kinds: { passphrase: 'Passphrase', complex: 'Complex', eduroam: 'eduroam' },
  about: {
    passphrase: 'Random words. The easiest kind to remember, and to type on a phone.',
    complex: 'Random characters. Quick to type, but hard to remember.',
    eduroam: `For Wi-Fi only. It has ${eduroamLength(policy)} characters.`,
  },
  words: 'Number of words',
  length: 'Number of characters',
  language: 'Language of the words',
  separator: 'Between the words',
  noSeparator: 'nothing, but capital letters',
  symbols: 'Use symbols',
  awkward: 'Also use characters that are easy to misread or hard to type',
  impossible:
    'No password of this kind passes together with your details. Try a shorter one or another kind, or remove some of your own words under Settings.',
  details: 'How strong is it?',
  use: 'Change to this password',
}));
