export const LINK_IDS = ['change', 'reset', 'helpdesk'] as const;
export type LinkId = (typeof LINK_IDS)[number];

export type LinkJudgement =
  | 'change-portal'
  | 'reset-portal'
  | 'other-address'
  | 'no-scheme'
  | 'not-https'
  | 'other-port'
  | 'user-trick'
  | 'subdomain-trick'
  | 'path-trick'
  | 'look-alike'
  | 'punycode'
  | 'same-domain'
  | 'other-site'
  | 'wrapped-unknown'
  | 'not-a-link';

export interface LinkReport {
  judgement: LinkJudgement;
  /** Where the link really leads, in ASCII, so that foreign letters cannot pass for ours. */
  host: string | null;
  unwrapped: boolean;
  /** The link stood behind a text, as in `text <link>`. */
  labelled?: true;
  /** With `other-address`: the other site, in ASCII, if it has a name that can be read. */
  otherHost?: string;
}

export function hostOf(address: string): string {
  return new URL(address).host;
}
