export const LINK_IDS = ['change', 'reset', 'helpdesk'] as const;
export type LinkId = (typeof LINK_IDS)[number];

export type LinkJudgement =
  | 'change-portal'
  | 'reset-portal'
  /** The portal's host, with more than the portal's own address in the link or the text. */
  | 'carries-more'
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
}

export function hostOf(address: string): string {
  return new URL(address).host;
}
