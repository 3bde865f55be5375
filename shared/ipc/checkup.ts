export const checkupIntents = {};
