/** Where a login leads, unless another page was wanted. */
export const HOME = "/market";
