// What the server asks of the extension, beyond the protocol: a worker cannot reach the editor's files.

/** Takes a URI. Gives the file's bytes, or null if there is none. */
export const READ_FILE = 'agdot/readFile';
