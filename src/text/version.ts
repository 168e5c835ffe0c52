declare const AGDOT_VERSION: string;

/** The package's version, which the build fills in. */
export const VERSION: string = AGDOT_VERSION;
