export const checkup = {};
