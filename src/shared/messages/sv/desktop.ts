import { CLIPBOARD_SECONDS } from '../../limits';
import type * as en from '../en/desktop';

export const desktop: typeof en.desktop = () => ({
  quickCheck: 'Snabbkoll',
  escapeCloses: 'Esc stänger och tömmer rutan.',
  copyNew: 'Kopiera ett nytt lösenord',
  copyFromGuide: {
    change: 'Kopiera ditt nya kontolösenord',
    eduroam: 'Kopiera ditt nya eduroam-lösenord',
  },
  copiedFromGuide: {
    change: 'Kontolösenordet från guiden ligger i urklipp.',
    eduroam: 'eduroam-lösenordet från guiden ligger i urklipp.',
  },
  open: 'Öppna',
  quit: 'Avsluta',
  copied: `Ett nytt lösenord ligger i urklipp i ${CLIPBOARD_SECONDS} sekunder. Du kan se det under Skapa.`,
  closing: {
    message: 'Appen fortsätter köra i bakgrunden.',
    detail:
      'Du får tillbaka fönstret med ikonen vid klockan, eller genom att starta appen igen. Det här visas bara en gång.',
    stay: 'Låt den vara igång',
  },
  quitting: {
    message: 'Vill du avsluta och förlora ditt nya lösenord?',
    detail:
      'Appen glömmer det när du avslutar. Om du har angett det i portalen måste du först vara säker på att du kan det.',
    stay: 'Stanna kvar',
  },
  fatal: {
    notStarted: 'Appen kunde inte starta.',
    damaged: {
      message: 'Appen är skadad och kan inte kontrollera eller skapa lösenord.',
      detail: (path) =>
        `Installera om den, eller be helpdesk om hjälp. Den här filen saknas eller är skadad:\n\n${path}`,
    },
  },
  menus: { file: 'Arkiv', edit: 'Redigera', view: 'Visa' },
  roles: {
    hide: 'Göm',
    minimize: 'Minimera',
    close: 'Stäng fönstret',
    undo: 'Ångra',
    redo: 'Gör om',
    cut: 'Klipp ut',
    copy: 'Kopiera',
    paste: 'Klistra in',
    selectAll: 'Markera allt',
    zoomIn: 'Zooma in',
    zoomOut: 'Zooma ut',
    resetZoom: 'Verklig storlek',
  },
});
