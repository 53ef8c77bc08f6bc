import { ZxcvbnFactory } from '@zxcvbn-ts/core';
import * as common from '@zxcvbn-ts/language-common';
import * as german from '@zxcvbn-ts/language-de';
import * as english from '@zxcvbn-ts/language-en';
import * as spanish from '@zxcvbn-ts/language-es-es';
import * as finnish from '@zxcvbn-ts/language-fi';
import * as french from '@zxcvbn-ts/language-fr';
import * as dutch from '@zxcvbn-ts/language-nl-be';
import * as polish from '@zxcvbn-ts/language-pl';

/** Every pack that our own lexicon takes words from. There is none for Swedish. */
const PACKS = { german, spanish, finnish, french, dutch, polish };

/** Set up as its README says. */
export function load(): (password: string) => number {
  // The older packs give their lists the same names, so each gets its language as a suffix.
  const lists = Object.entries(PACKS).flatMap(([language, { dictionary }]) =>
    Object.entries(dictionary).map(([name, words]) => [`${name}-${language}`, words] as const),
  );
  const checker = new ZxcvbnFactory({
    dictionary: { ...common.dictionary, ...english.dictionary, ...Object.fromEntries(lists) },
    graphs: common.adjacencyGraphs,
    translations: english.translations,
  });
  return (password) => checker.check(password).score;
}
