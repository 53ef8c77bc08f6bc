import { hostOf } from '../../links';
import { counted, passage, texts } from '../format';

export const help = texts(({ addresses, administrators, lockout, organisation }) => {
  const minutes = counted(lockout.minutes, 'minute', 'minutes');
  const months = counted(administrators.maxAgeMonths ?? 0, 'month', 'months');
  const never = 'Your password never expires, and nor does your eduroam password.';
  return {
    title: 'What do you need help with?',
    all: 'All help',
    helpdesk: 'Contact the helpdesk',
    topics: {
      forgot: passage('I forgot my password', 'A few questions lead to the right way back in.'),
      locked: passage('I am locked out', 'The login refuses even the right password.'),
      known: passage('Someone else knows my password', 'Or I have used it somewhere else.'),
      asked: passage('Someone is asking for my password', 'By e-mail, by phone or in person.'),
      link: passage(`Is this link really ${organisation}’s?`, 'Find out without opening it.'),
      account: passage('Does my password expire?', 'It depends on your type of account.'),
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
      known: [
        passage(
          'Change it as soon as you can',
          'A password that another person or service knows is no longer secret, and must be changed.',
        ),
        passage(
          'Using it elsewhere counts too',
          `Your ${organisation} password is for ${organisation} alone. If you have used it on another site, that site has it. Change it in both places, to different passwords.`,
        ),
        passage(
          'Tell the helpdesk',
          `Do so if someone may have used your account. IT can require a reset, which you do at ${hostOf(addresses.reset)}.`,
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
    },
    account: {
      legend: 'My type of account',
      types: {
        staff: passage('Staff', never),
        student: passage('Student', never),
        administrator: passage(
          'System administrator',
          `You must change your password within ${months}. The app reminds you from ${counted(administrators.noticeDays, 'day', 'days')} before, at most once a day, while it is running.`,
        ),
        functional: passage(
          'Functional account',
          'It belongs to a role, such as the registrar. People in that role may share it, which is an exception to the rule of secrecy.',
        ),
        visitor: passage(
          'Visitor account',
          'Any member of staff can issue one for a short time. As an exception, its password may be shown in writing and passed on to the visitor.',
        ),
      },
      always: 'Whatever the type, change a password as soon as it may have got out.',
      lastChange: 'When did you last change it?',
      confirmDate: 'Confirm the date',
      dateHint: 'Year, month and day: YYYY-MM-DD',
      badDate: 'Give a whole date, today or earlier, as YYYY-MM-DD.',
    },
  };
});
