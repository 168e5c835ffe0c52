import type { Complaint } from '../types.js';

/** A port that a label defines, and where its name stands in the label's text. */
export interface Port {
  name: string;
  from: number;
  to: number;
}

export interface Label {
  ports: Port[];
  complaints: Complaint[];
}

/** Whether the reading came to the end, so that all ports are known. */
export function isReadWhole({ complaints }: Label): boolean {
  return complaints.every((complaint) => complaint.isTolerated);
}

/** A label that is plain text, or absent. */
export const NO_LABEL: Label = { ports: [], complaints: [] };
