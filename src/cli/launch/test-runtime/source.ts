/** Where a third party's build of Electron comes from. */
export interface RuntimeSource {
  electronVersion: string;
  downloadMegabytes: number;
  /** Downloads into the scratch folder, and returns the folder that holds the program `electron`. */
  fetch(scratch: string): Promise<string>;
}
