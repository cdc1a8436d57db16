/** Postgres fails a query that compares a uuid with anything else, so an id from outside is tested first. */
export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
