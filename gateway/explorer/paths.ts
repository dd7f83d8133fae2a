export const EXPLORER_PATH = '/explorer';
export const CALLBACK_PATH = `${EXPLORER_PATH}/callback`;
export const GUEST_TOKEN_PATH = `${EXPLORER_PATH}/guest-token`;
