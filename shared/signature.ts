/** What a figure depends on, besides the texts. A setting that is undefined is left out. */
export type Settings = Record<string, string | number | undefined>;

/** One line to quote with a figure, as sacreBLEU writes it (Post, 2018): `name:value|name:value`. */
export function signature(settings: Settings): string {
  return Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map((setting) => setting.join(':'))
    .join('|');
}
