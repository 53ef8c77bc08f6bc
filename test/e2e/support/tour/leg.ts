import type { Page } from '@playwright/test';
import type { Messages } from '../../../../src/shared/messages';

export type Stop = (name: string) => Promise<void>;
export type Leg = (page: Page, t: Messages, stop: Stop) => Promise<void>;
