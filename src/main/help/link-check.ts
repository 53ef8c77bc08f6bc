import { MAX_MESSAGE_TEXT } from '../../shared/limits';
import type { LinkJudgement, LinkReport } from '../../shared/links';
import type { Policy } from '../../shared/policy';
import { judgeAddress, type OwnSites } from './link-judge';
import { HAS_SCHEME, hasUserPart, hostName, parseAddress, readPaste, trimLink } from './link-text';
import { carriesLink, unwrap } from './link-unwrap';

const MAX_WRAPPERS = 8;
const NAMES_A_PORTAL: LinkJudgement[] = ['change-portal', 'reset-portal', 'carries-more'];
/** A mark that joins two parts of an address, such as the full stop in `example.org`. */
const ADDRESS_MARK = /[/\\@=%&#]|[.:。．｡]\p{Cf}*[\p{L}\p{N}[]/u;

/**
 * Says where a pasted link leads, without opening it. Only a portal's own address is approved:
 * unwrapped, with no query or fragment, and with no other address in the text. A query is never
 * decoded, since an address can be encoded in too many ways to detect.
 */
export function inspectLink(
  pasted: string,
  { addresses, domains }: Pick<Policy, 'addresses' | 'domains'>,
): LinkReport {
  // A paste this long has been cut, and what was cut off could be another address.
  if (pasted.length >= MAX_MESSAGE_TEXT) {
    return { judgement: 'not-a-link', host: null, unwrapped: false };
  }
  const own = { change: new URL(addresses.change), reset: new URL(addresses.reset), domains };
  const { target, isLabelled } = readPaste(pasted);
  const report = followWrappers(target, own);
  if (isLabelled && report.judgement !== 'not-a-link') report.labelled = true;
  if (!NAMES_A_PORTAL.includes(report.judgement)) return report;

  // The link's text may repeat the link, or the portal's name.
  const otherText = pasted.replaceAll(target, ' ').replaceAll(report.host ?? target, ' ');
  const isBare =
    report.judgement !== 'carries-more' && !report.unwrapped && !ADDRESS_MARK.test(otherText);
  // With more in the link, the app cannot know where a click would end.
  return isBare ? report : { ...report, judgement: 'carries-more', host: null };
}

/** Judges the innermost link, taking it out of the wrappers that known mail filters put round it. */
function followWrappers(outermost: string, own: OwnSites): LinkReport {
  let text = outermost;
  for (let depth = 0; depth <= MAX_WRAPPERS; depth++) {
    const unwrapped = depth > 0;
    const link = parseAddress(HAS_SCHEME.test(text) ? text : `https://${text}`);
    if (!link)
      return { judgement: unwrapped ? 'wrapped-unknown' : 'not-a-link', host: null, unwrapped };

    const host = hostName(link);
    const inner = hasUserPart(text) ? 'not-wrapped' : unwrap(link);
    if (inner === 'unreadable') return { judgement: 'wrapped-unknown', host, unwrapped };
    if (inner === 'not-wrapped') {
      const judgement = judgeAddress(text, link, own);
      const redirects = ['other-site', 'path-trick'].includes(judgement) && carriesLink(link);
      return { judgement: redirects ? 'wrapped-unknown' : judgement, host, unwrapped };
    }
    text = trimLink(inner.target);
  }
  return { judgement: 'wrapped-unknown', host: null, unwrapped: true };
}
