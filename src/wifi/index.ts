// Load this with `import()`: it brings in libraries that a start of the app should not pay for.
export { audit, combineAudits } from './audit';
export { loginCauses, tryNextRoot, type FailedLogin } from './failed-login';
export { readProfileFile, readSettingsFile, writeExport } from './files';
export { applyPlan, plansFor } from './plan';
export { reportOn, unknownReport } from './report';
export { flawOf, policySectionOf, settingsOfPolicy, summarise } from './settings';
