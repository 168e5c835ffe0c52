// All that the rest of agdot may know about attributes. How values are stored and shared stays in this folder.

// Declarations and defaults.
export { Agsym, type Snapshot, SymbolTable } from './symbols.js';
export {
  currentDefault,
  declareAttribute,
  firstDefault,
  obtainAttribute,
  ownDefault,
  ownDefaults,
  replaceFirstDefault,
  replaceGraphValue,
  setDefault,
  visibleSymbol,
} from './defaults.js';
export { backdate, backdatedDefaults, ownDefaultAt } from './history.js';

// One object's values.
export {
  declareByCall,
  notifyModified,
  removeValue,
  setValue,
  setValues,
  sortedValues,
  unsetValue,
  valueNamed,
  valueOf,
} from './values.js';
export { listedAlike, type OwnValues, shared, withValue } from './own-values.js';

// The values of many objects, and how they differ.
export { EffectiveValues } from './effective-values.js';
export { type NamedValue, ValueSet } from './value-set.js';
export { Signatures } from './signatures.js';
export { deleteAttribute, namesInUse, replaceEverywhere } from './whole-graph.js';

// Copies of graphs.
export { type Copies, copyAttributes, copyDeclarations, flattenAttributes } from './copy.js';
