// Load this with `import()`: it brings in libraries that a start of the app should not pay for.
export { audit } from './audit';
export { readProfileFile, readSettingsFile, writeExport } from './files';
export { carryOut, plansFor } from './plan';
export { reportOn, unknownReport } from './report';
export { flawOf, settingsOfPolicy, summarise } from './settings';
