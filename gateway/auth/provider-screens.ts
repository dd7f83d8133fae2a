import type { ErrorOut, KoaContextWithOIDC } from 'oidc-provider';

/** `form` is an empty form with the ID `op.logoutForm`; submitting `logout=yes` signs out. */
export function logoutSource(context: KoaContextWithOIDC, form: string): void {
  context.body = `<!doctype html><title>Sign out</title>${form}
<button form="op.logoutForm" name="logout" value="yes">Sign out</button>`;
}

export function postLogoutSuccessSource(context: KoaContextWithOIDC): void {
  context.body = 'You are signed out.';
}

export function renderError(context: KoaContextWithOIDC, error: ErrorOut): void {
  context.body = error;
}
