import type { Page } from '@playwright/test';
import type { Messages } from '../../../../src/shared/messages';
import type { App } from '../app';

export type Stop = (name: string) => Promise<void>;
export type Leg = (page: Page, t: Messages, stop: Stop, app: App) => Promise<void>;
