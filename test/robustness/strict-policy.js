window.problems = [];
addEventListener('securitypolicyviolation', (event) => window.problems.push(event.effectiveDirective));
addEventListener('error', (event) => window.problems.push(event.message));
addEventListener('unhandledrejection', (event) => window.problems.push(String(event.reason)));
window.litIssuedWarnings = new Set(['dev-mode']);
window.loading = import('../../src/index.ts');
