import policy from '../../../assets/policy.json';
import type { RandomInteger } from '../../../src/engine';
import { pick } from '../../../src/engine/generate/draw';

export const DIGITS = '0123456789';
export const SMALL_LETTERS = 'abcdefghijklmnopqrstuvwxyz';
export const LETTERS_AND_DIGITS = SMALL_LETTERS.toUpperCase() + SMALL_LETTERS + DIGITS;
export const ALLOWED_CHARACTERS = LETTERS_AND_DIGITS + policy.specialCharacters;

export function randomString(alphabet: string, length: number, random: RandomInteger): string {
  return Array.from({ length }, () => pick(alphabet, random)).join('');
}

export function randomPassword(length: number, random: RandomInteger): string {
  return randomString(pick([LETTERS_AND_DIGITS, ALLOWED_CHARACTERS], random), length, random);
}
