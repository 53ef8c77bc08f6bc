import type { shortcut as english } from '../en/shortcut';

export const shortcut: typeof english = {
  heading: 'Snabbkoll',
  useShortcut: 'Öppna Snabbkoll med ett kortkommando',
  modifiers: 'Håll ned',
  key: 'och tryck på',
  space: 'Mellanslag',
  taken:
    'Kortkommandot fungerar inte här. Ett annat program kanske använder det, så prova en annan tangent.',
  atLogin: 'Starta i bakgrunden när jag loggar in',
  atLoginRefused: 'Systemet tillät inte ändringen. Titta bland dess egna startinställningar.',
};
