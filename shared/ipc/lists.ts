export const listIntents = {};
