export const shortcut = {
  heading: 'Quick check',
  useShortcut: 'Open Quick check with a keyboard shortcut',
  modifiers: 'Hold down',
  key: 'and press',
  space: 'Space',
  taken: 'This shortcut does not work here. Another program may be using it, so try another key.',
  takesKeys: 'While the app runs, other programs cannot use the same keys.',
  wayland: {
    refused: 'This desktop uses Wayland, and does not let the app set a shortcut of its own.',
    unsure: 'This desktop uses Wayland, and may not pass the keys on to the app.',
    way: 'You can add a shortcut in the desktop’s keyboard settings instead. Let it run this command:',
  },
  atLogin: 'Start in the background when I log in',
  atLoginRefused: 'The system would not change that. Look among its own start-up settings.',
};
