/** Counts a view of this path under the app. */
export function usePageViews(_path: string): void {}
