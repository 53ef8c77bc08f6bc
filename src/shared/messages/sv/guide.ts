import type * as en from '../en/guide';

export const guide: typeof en.guide = () => ({
  finish: 'Klart',
  step: (step, steps) => `Steg ${step} av ${steps}`,
  sourceLegend: 'Hur vill du välja?',
  sources: { passphrase: 'Lösenfras', complex: 'Komplext', eduroam: 'Slumpat', own: 'Eget' },
  ownKept: 'Eller behåll det du skrev',
  ownMissing: 'Skriv ett lösenord för att fortsätta.',
  newPassword: 'Ditt nya lösenord',
  showPassword: 'Visa lösenordet',
  earlier: 'Tidigare försök',
  attempt: (number: number) => `Försök ${number}`,
  earlierWhy: 'Om portalen ändå godtog något av dem finns det kvar här.',
  visit: {
    open: 'Öppna portalen',
    address: 'Kontrollera först att adressen är exakt',
    warning: 'Bara ett snedstreck får följa. Avbryt om webbläsaren varnar.',
    kept: (hours) => `Nytt lösenord, kvar i ${hours} timmar`,
    noBrowser: (address) => `Ingen webbläsare öppnades. Gå till ${address}`,
    question: 'Gick det?',
    yes: 'Ja, det är bytt',
    no: 'Nej, det nekades',
  },
  refusal: {
    title: 'Portalen nekade lösenordet',
    intro: 'Inget har ändrats. Möjliga orsaker:',
    mistyped: 'Det nya eller det nuvarande lösenordet blev felskrivet.',
    blocked: 'Det innehåller ett ord från en spärrlista som appen inte kan se.',
    personal: 'Det innehåller en del av ditt namn eller användarnamn.',
    tooSoon: 'Du bytte för kort tid sedan. Vänta i så fall och försök igen.',
    retry: 'Prova samma igen',
    another: 'Välj ett annat',
  },
  switch: {
    title: 'Vill du börja om med det andra lösenordet?',
    text: 'Guiden har redan ett lösenord. Om du har angett det i portalen finns det kvar under ”Tidigare försök”.',
    stay: 'Behåll det jag har',
    leave: 'Byt till det andra',
  },
  idle: {
    willDrop: (guide, day, time) =>
      `Du är inte klar med ”${guide}”. Om du inte fortsätter glömmer guiden ditt nya lösenord på ${day} klockan ${time}.`,
    dropped: (hours) =>
      `Guiden användes inte på ${hours} timmar och har därför glömt det nya lösenordet.`,
  },
  cancel: {
    title: 'Vill du avbryta och förlora ditt nya lösenord?',
    text: 'Appen glömmer det när du avbryter. Om du har angett det i portalen måste du först vara säker på att du kan det.',
    stay: 'Stanna i guiden',
    leave: 'Avbryt och glöm det',
  },
});
