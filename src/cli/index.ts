#!/usr/bin/env node
import { resolve } from 'node:path';
import { CommandError } from './command-error';
import { startApp } from './launch/start-app';

startApp(resolve(import.meta.dirname, '../..')).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    if (!(error instanceof CommandError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  },
);
