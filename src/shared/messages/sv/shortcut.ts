import type { shortcut as english } from '../en/shortcut';

export const shortcut: typeof english = {
  heading: 'Snabbkoll',
  useShortcut: 'Öppna Snabbkoll med ett kortkommando',
  modifiers: 'Håll ned',
  key: 'och tryck på',
  space: 'Mellanslag',
  taken:
    'Kortkommandot fungerar inte här. Ett annat program kanske använder det, så prova en annan tangent.',
  takesKeys: 'Medan appen är igång kan andra program inte använda samma tangenter.',
  wayland: {
    refused: 'Skrivbordet använder Wayland och låter inte appen skapa egna kortkommandon.',
    unsure: 'Skrivbordet använder Wayland och skickar kanske inte tangenterna vidare till appen.',
    way: 'Du kan i stället lägga till ett kortkommando i skrivbordets tangentbordsinställningar. Låt det köra det här kommandot:',
  },
  atLogin: 'Starta i bakgrunden när jag loggar in',
  atLoginRefused: 'Systemet tillät inte ändringen. Titta bland dess egna startinställningar.',
};
