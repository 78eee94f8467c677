/** Whether following a link would run script. Browsers ignore control characters and spaces around a scheme. */
export const isScriptUrl = (url: string): boolean => /^javascript:/i.test(url.replace(/[^!-\uffff]/g, ''));
