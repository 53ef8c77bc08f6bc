import { CLIPBOARD_SECONDS } from '../../limits';
import { texts } from '../format';

export const desktop = texts(() => ({
  quickCheck: 'Quick check',
  escapeCloses: 'Esc closes and empties this window.',
  copyNew: 'Copy a new password',
  copyFromGuide: {
    change: 'Copy your new account password',
    eduroam: 'Copy your new eduroam password',
  },
  copiedFromGuide: {
    change: 'The account password from the guide is on the clipboard.',
    eduroam: 'The eduroam password from the guide is on the clipboard.',
  },
  open: 'Open',
  quit: 'Quit',
  copied: `A new password is on the clipboard for ${CLIPBOARD_SECONDS} seconds. You can see it under Generate.`,
  closing: {
    message: 'The app keeps running in the background.',
    detail:
      'To get the window back, use the icon by the clock or start the app again. You will not be asked again.',
    stay: 'Keep running',
  },
  quitting: {
    message: 'Quit and lose your new password?',
    detail:
      'The app forgets it when you quit. If you have entered it at the portal, make sure that you know it first.',
    stay: 'Stay',
  },
  fatal: {
    notStarted: 'The app could not start.',
    damaged: {
      message: 'The app is damaged and cannot check or create passwords.',
      detail: (path: string) =>
        `Install it again, or ask the helpdesk to. This file is missing or damaged:\n\n${path}`,
    },
  },
  menus: { file: 'File', edit: 'Edit', view: 'View' },
  roles: {
    hide: 'Hide',
    minimize: 'Minimise',
    close: 'Close window',
    undo: 'Undo',
    redo: 'Redo',
    cut: 'Cut',
    copy: 'Copy',
    paste: 'Paste',
    selectAll: 'Select all',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    resetZoom: 'Actual size',
  },
}));
