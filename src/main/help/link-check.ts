import { MAX_MESSAGE_TEXT } from '../../shared/limits';
import type { LinkJudgement, LinkReport } from '../../shared/links';
import type { Policy } from '../../shared/policy';
import { addressesIn } from './link-addresses';
import { isOwnHost, judge, type Portals } from './link-judge';
import { HAS_SCHEME, hasUserPart, hostName, parseLink, readPaste, trimLink } from './link-text';
import { carriesLink, isFilterHost, unwrap } from './link-unwrap';

const MAX_WRAPPERS = 8;
const NAMES_A_PORTAL: LinkJudgement[] = ['change-portal', 'reset-portal', 'no-scheme'];

interface Trail extends LinkReport {
  /** The innermost link. */
  text: string;
  /** What the wrappers held besides it. */
  wrapping: string[];
}

/** Says where a pasted link leads, without opening it. */
export function inspectLink(pasted: string, addresses: Policy['addresses']): LinkReport {
  // A paste this long has been cut, and what was cut off could be another address.
  if (pasted.length >= MAX_MESSAGE_TEXT) {
    return { judgement: 'not-a-link', host: null, unwrapped: false };
  }
  const portals = { change: new URL(addresses.change), reset: new URL(addresses.reset) };
  const { target, label } = readPaste(pasted);
  const { text, wrapping, ...report }: Trail = follow(target, portals);
  if (label && report.judgement !== 'not-a-link') report.labelled = true;
  if (!NAMES_A_PORTAL.includes(report.judgement)) return report;

  // A mail program may show the wrapped link as the text too.
  const others = [{ text, wrapping }, follow(label, portals)]
    .flatMap(hostsHeld)
    .filter((host) => !isOwnHost(host, portals));
  if (others.length > 0) {
    // There is no knowing at which of them a click would end.
    const otherHost = others.find(Boolean);
    return { judgement: 'other-address', host: null, unwrapped: report.unwrapped, otherHost };
  }
  return HAS_SCHEME.test(target) ? report : { ...report, judgement: 'no-scheme' };
}

function hostsHeld({ text, wrapping }: Pick<Trail, 'text' | 'wrapping'>): string[] {
  return [
    ...addressesIn(text),
    ...wrapping.flatMap(addressesIn).filter((host) => !isFilterHost(host)),
  ];
}

function follow(outermost: string, portals: Portals): Trail {
  let text = outermost;
  const wrapping: string[] = [];
  const end = (judgement: LinkJudgement, host: string | null): Trail => {
    return { judgement, host, unwrapped: wrapping.length > 0, text, wrapping };
  };

  while (wrapping.length <= MAX_WRAPPERS) {
    const link = /\s/.test(text)
      ? null
      : parseLink(HAS_SCHEME.test(text) ? text : `https://${text}`);
    const host = link ? hostName(link) : '';
    if (!link || !/[.:]/.test(host)) {
      return end(wrapping.length > 0 ? 'wrapped-unknown' : 'not-a-link', null);
    }
    const wrapper = hasUserPart(text) ? 'not-wrapped' : unwrap(link);
    if (wrapper === 'unreadable') return end('wrapped-unknown', host);
    if (wrapper === 'not-wrapped') {
      const judgement = judge(text, link, host, portals);
      const isElsewhere = judgement === 'other-site' || judgement === 'path-trick';
      return end(isElsewhere && carriesLink(link) ? 'wrapped-unknown' : judgement, host);
    }
    wrapping.push(wrapper.rest);
    text = trimLink(wrapper.target);
  }
  return end('wrapped-unknown', null);
}
