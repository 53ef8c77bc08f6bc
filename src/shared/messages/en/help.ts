import { hostOf } from '../../links';
import { hasEduroamPassword } from '../../policy-rules';
import { STOLEN_GUESSES_PER_SECOND } from '../../strength';
import { counted, passage, texts } from '../format';

export const help = texts((policy) => {
  const { addresses, lockout, organisation } = policy;
  const { maxAgeMonths } = policy.administrators;
  const minutes = counted(lockout.minutes, 'minute', 'minutes');
  const eduroam = passage(
    'eduroam has a password of its own',
    'Wi-Fi protects passwords poorly. Never use your account password there, or any part of it.',
  );
  return {
    title: 'What do you need help with?',
    all: 'All help',
    helpdesk: 'Contact the helpdesk',
    givenAway: passage(
      'I have given my password away',
      'Or someone else knows it, or I have used it elsewhere.',
    ),
    topics: {
      forgot: passage('I forgot my password', 'A few questions lead to the right way back in.'),
      locked: passage('I am locked out', 'The login refuses even the right password.'),
      asked: passage('Someone is asking for my password', 'By e-mail, by phone or in person.'),
      link: passage(`Is this link really ${organisation}’s?`, 'Find out without opening it.'),
      about: passage('Good to know', 'Expiry, and what the app can and cannot tell.'),
    },
    articles: {
      locked: [
        passage(
          `Wait ${minutes}`,
          `After ${counted(lockout.attempts, 'wrong try', 'wrong tries')}, the account locks for ${minutes}. Then it opens by itself.`,
        ),
        passage(
          'Look for an old password',
          'A phone or a mail program may be trying one that you have changed. Update it, or turn it off while you wait.',
        ),
        passage(
          'Was it not you?',
          'Someone may be guessing your password. Tell the helpdesk. If IT learns that a password has got out, they can also make you reset it.',
        ),
      ],
      asked: [
        passage(
          'Say no, whoever it is',
          'Never give out your password: not by e-mail, by phone or in any other way, and not to someone who says that they are from IT.',
        ),
        passage(
          'Do not follow links in e-mail',
          `Passwords are changed only at ${hostOf(addresses.change)} and recovered only at ${hostOf(addresses.reset)}. Type the address yourself, or open it from this app.`,
        ),
        passage(
          'Have you already given it away?',
          'It happens to careful people too. Change it now, and tell the helpdesk.',
        ),
      ],
      about: [
        passage(
          `Your password is for ${organisation} alone`,
          `Never use it on another site. Change it as soon as it may have got out. ${
            maxAgeMonths === null
              ? 'Otherwise it never expires.'
              : `Otherwise only a system administrator’s expires, after ${counted(maxAgeMonths, 'month', 'months')}. For a reminder, see Settings.`
          }`,
        ),
        ...(hasEduroamPassword(policy) ? [eduroam] : []),
        passage(
          'The portal has the last word',
          `${hostOf(addresses.change)} may refuse a password that passes here. It can check things that this app cannot see.`,
        ),
        passage(
          'Time to guess is an estimate',
          `Each bit doubles the work. The login allows ${counted(lockout.attempts, 'try', 'tries')}, then locks for ${minutes}. After a data theft, we assume ${STOLEN_GUESSES_PER_SECOND / 1e9} billion guesses a second.`,
        ),
      ],
    },
  };
});
