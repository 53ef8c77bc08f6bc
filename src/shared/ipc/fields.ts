import * as z from 'zod/mini';
import { MAX_MESSAGE_TEXT } from '../limits';

export const nothing = z.undefined();
export const text = z.string().check(z.maxLength(MAX_MESSAGE_TEXT));
export const secret = z.strictObject({ id: z.int() });
