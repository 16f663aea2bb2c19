export const DESIGN_CALLS = [];
