// The texts of `examples/`, by file name. They are built in because a web server cannot list a folder.
declare const EXAMPLE_TEXTS: Readonly<Record<string, string>>;

export const exampleTexts = (): ReadonlyMap<string, string> => new Map(Object.entries(EXAMPLE_TEXTS));
