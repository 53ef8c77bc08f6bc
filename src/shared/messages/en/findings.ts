import { allowedSymbols, lengthLimits } from '../../policy-rules';
import { counted, advise, symbolList } from '../format';
import type { FindingContext, FindingTexts } from '../types';

export const GOOD_VERDICT = 'This password meets the rules this app can check.';

export function findingTexts({ kind, length, policy }: FindingContext): FindingTexts {
  const { min, max } = lengthLimits(policy, kind);
  const words = policy.passphrase.minWords;
  const isEduroam = kind === 'eduroam';
  const isExact = isEduroam && min === max;
  const exactly = `An eduroam password has exactly ${min} characters.`;
  const startOver = isEduroam
    ? 'Use random characters instead.'
    : `Use random characters, or ${words} or more random words.`;
  const leaveOut = 'Leave that part out. Someone who knows about you would try it first.';
  const useInstead = (character: string, name: string): string =>
    allowedSymbols(policy).includes(character) ? `Use ${name} instead.` : 'Remove it.';
  const symbols = symbolList(policy);
  const isListed = policy.characters === 'listed';

  return {
    plain: {
      'too-short': advise(
        `It is ${counted(min - length, 'character', 'characters')} too short.`,
        isExact ? exactly : `Use at least ${min} characters.`,
      ),
      'too-long': advise(
        length > max * 4
          ? 'It is far too long.'
          : `It has ${length - max === 1 ? 'one character' : `${length - max} characters`} too many.`,
        isExact ? exactly : `Use at most ${max} characters.`,
      ),
      'no-uppercase': advise('It has no capital letter.', 'Add at least one capital letter.'),
      'no-lowercase': advise('It has no small letter.', 'Add at least one small letter.'),
      'no-digit-or-special': advise(
        symbols ? 'It has no digit or symbol.' : 'It has no digit.',
        'Add at least one digit.',
      ),
      'no-digit': advise('It has no digit.', 'Add at least one digit.'),
      'no-special': advise(
        'It has no symbol.',
        isListed ? `Add one of these: ${symbols}` : 'Add at least one, such as a hyphen.',
      ),
      'too-few-classes': advise(
        'It has too few kinds of character.',
        `Use ${policy.composition.minClasses} of these: capitals, small letters${symbols ? ', digits and symbols' : ' and digits'}.`,
      ),
      'like-username': advise('It is too like your username.', leaveOut),
      'common-password': advise(
        'It is a known password, or a variant of one.',
        `Attackers try these first. ${startOver}`,
      ),
      'readable-sentence': advise(
        'It reads as a sentence.',
        'Sentences can be guessed. Use words that have nothing to do with each other.',
      ),
      'directory-filter': advise(
        'It leans on a name or word that the login service blocks.',
        'Leave out your name, your workplace’s name and words like “password”.',
      ),
      'like-other-password': advise(
        `It is too like your ${isEduroam ? 'account' : 'eduroam'} password.`,
        'Make one that shares no part with it, so that neither gives the other away.',
      ),
      'used-before': advise(
        'You have used this password before.',
        `Choose a new one. The portal refuses your last ${counted(policy.history.depth, 'password', 'passwords')}.`,
      ),
    },
    character: {
      space: advise('Spaces are not allowed.', useInstead('-', 'a hyphen')),
      'edge-space': advise(
        `It starts or ends with ${isListed ? 'a space' : 'an invisible character'} or a line break.`,
        'That often comes along with a paste. Remove it.',
      ),
      invisible: advise(
        `It has an invisible character, such as ${policy.characters === 'any' ? 'a tab' : 'a no-break space'}.`,
        'Remove it, or type the password instead of pasting it.',
      ),
      'swedish-letter': advise(
        'The letters å, ä and ö are not allowed.',
        'Use letters from a to z.',
      ),
      'other-letter': advise(
        'It has an accented or foreign letter.',
        'Use plain letters from a to z.',
      ),
      'curly-quote': advise('Curly quotes are not allowed.', useInstead("'", 'a straight quote')),
      'long-dash': advise('Long dashes are not allowed.', useInstead('-', 'an ordinary hyphen')),
      emoji: advise('Emoji are not allowed.', 'Use a letter or a digit instead.'),
      symbol: advise(
        'It has a symbol that is not allowed.',
        symbols ? `Use a digit, or one of these: ${symbols}` : 'Use a digit instead.',
      ),
    },
    personal: {
      name: advise('It contains part of your name.', leaveOut),
      personnummer: advise('It contains a personal identity number.', leaveOut),
      'birth-date': advise('It contains your date of birth.', leaveOut),
      phone: advise('It contains your phone number.', leaveOut),
      word: advise('It contains a word that is linked to you.', leaveOut),
    },
    pattern: {
      word: advise('It is built on ordinary words.', startOver),
      name: advise('It is built on a name.', startOver),
      date: advise('It is built on a date or a year.', startOver),
      repeat: advise('It repeats itself.', startOver),
      sequence: advise('It is built on characters in order.', startOver),
      keyboard: advise('It follows a path on the keyboard.', startOver),
      plain: advise('It is too easy to guess.', startOver),
    },
    phrase: (wordCount) => ({
      count: advise(
        `It has ${wordCount} of ${words} words.`,
        isEduroam ? startOver : 'A passphrase needs more. Add random words.',
      ),
      repeated: advise('The same word comes back.', `Use at least ${words} different words.`),
      ordered: advise('The words come in a well-known order.', 'Use words picked at random.'),
      theme: advise(
        'The words are on one theme, so they are not random.',
        'Use words that have nothing to do with each other.',
      ),
    }),
  };
}
