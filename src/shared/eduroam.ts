import type { GuideView } from './guides';

export const EDUROAM_STEPS = [
  'why',
  'choose',
  'distinct',
  'portal',
  'confirm',
  'devices',
  'keep',
] as const;
/** `recall` shows the saved password again, outside the numbered steps. */
export type EduroamStep = (typeof EDUROAM_STEPS)[number] | 'recall';

export interface EduroamView extends GuideView<EduroamStep> {
  /** The steps of this walk, for counting them. */
  steps: readonly string[];
  hasAccountPassword: boolean;
  tooAlike: boolean;
}

export const DEVICES = ['windows', 'mac', 'linux', 'iphone', 'android'] as const;

export interface EduroamState {
  eduroam: EduroamView;
}
