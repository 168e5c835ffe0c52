// The comments that give orders to the formatter and the linter.

export const IGNORE = /^(?:\/\/|#|\/\*)\s*agdot-ignore(?![\w-])/;
export const SUPPRESSION = /^(?:\/\/|#|\/\*)\s*agdot-disable-next-line(?![\w-])/;
