// The entry `agdot/draw`. Reaching all of the core keeps the build from cutting the core's chunks smaller for this entry.
export {} from '../core.js';

export { draw, type DrawOptions, layOut } from './draw.js';
export {
  type Box,
  type ClusterGeometry,
  type EdgeGeometry,
  type Geometry,
  geometryOf,
  type NodeGeometry,
  type Point,
  type Spline,
} from './geometry.js';
export type { ImageSize } from './images.js';
