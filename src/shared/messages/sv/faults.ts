import type * as en from '../en/faults';

export const faults: typeof en.faults = () => ({
  keychain: {
    forbidden: 'IT-avdelningen har stängt av möjligheten att spara.',
    'no-library':
      'Appen kan inte använda nyckelringen, eftersom en systemdel (libsecret i Linux) saknas. Be IT installera den. Allt annat fungerar.',
    'no-keychain': 'Ingen nyckelring är igång på datorn. Be IT om en. Allt annat fungerar.',
    locked: 'Nyckelringen är låst. Försök igen och lås upp den när datorn frågar.',
    'no-answer':
      'Nyckelringen svarade inte. Försök igen och leta efter en ruta som ber dig låsa upp den.',
    unconfirmed:
      'Nyckelringen gav inget tydligt svar. Försök igen, och fråga IT om det händer fler gånger.',
    outdated: 'Det kan ha bytts sedan det sparades, så det sparade används inte.',
    damaged:
      'Posten i nyckelringen är skadad och har lämnats orörd. Glöm den under Inställningar om du vill börja om.',
    newer:
      'En nyare version av appen har sparat posten, så den har lämnats orörd. Uppdatera appen.',
    'too-large': 'Det får inte plats i nyckelringen. Ta bort några egna ord och försök igen.',
    'disk-full': 'Disken är full. Frigör utrymme och försök igen.',
    refused: 'Nyckelringen nekade åtkomst. Försök igen, och fråga IT om det händer fler gånger.',
  },
  settings: {
    damaged:
      'Inställningsfilen är skadad. Den lämnas orörd, och ändringar gäller tills du avslutar.',
    newer:
      'En nyare version av appen har sparat dina inställningar, så ändringar gäller bara tills du avslutar. Uppdatera appen.',
    unreadable:
      'Inställningsfilen går inte att läsa. Den lämnas orörd, och ändringar gäller tills du avslutar.',
    'disk-full': 'Inställningarna sparades inte, eftersom disken är full. Frigör utrymme.',
    unwritable:
      'Inställningarna sparades inte, eftersom det inte går att skriva i deras mapp. Be IT om hjälp.',
  },
  setAside: 'Lägg undan den och börja om',
  detailsUnread: 'Dina sparade uppgifter gick inte att läsa, så de kontrolleras inte.',
  policyRefused:
    'Det är fel i policyfilen från IT. De inbyggda reglerna gäller, och appen varken sparar lösenord, söker efter läckor eller ställer in wifi. Säg till IT.',
  policyDetails: 'Det här behöver IT veta',
});
