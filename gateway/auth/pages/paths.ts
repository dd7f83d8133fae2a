export const CONSENT_PATH = '/login/consent';
export const APPS_PATH = '/login/apps';
