export const shortcut = {
  heading: 'Quick check',
  useShortcut: 'Open Quick check with a keyboard shortcut',
  modifiers: 'Hold down',
  key: 'and press',
  space: 'Space',
  taken: 'This shortcut does not work here. Another program may be using it, so try another key.',
  atLogin: 'Start in the background when I log in',
  atLoginRefused: 'The system would not change that. Look among its own start-up settings.',
};
