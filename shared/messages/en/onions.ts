export const onions = {};
