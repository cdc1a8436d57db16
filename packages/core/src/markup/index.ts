export { linksIn, markupProblem, placeholderProblem, placeholdersIn, UNSUBSCRIBE_URL } from "./check.ts";
export { asMarkup, isDocument, setOnPage } from "./page.ts";
export { textOf } from "./text.ts";
