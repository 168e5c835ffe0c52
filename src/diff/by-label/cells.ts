// A partition of the vertices of two graphs into cells, within which nothing has told them apart yet.
import { NONE } from '../../algorithms/network/network.js';

export interface Cell {
  readonly id: number;
  /** May still list some that have moved to another cell. */
  vertices: number[];
  oldCount: number;
  newCount: number;
}

/** One vertex of each graph is a pair. A cell that lacks either graph pairs nothing. */
export function isAmbiguous({ oldCount, newCount }: Cell): boolean {
  return oldCount > 0 && newCount > 0 && oldCount + newCount > 2;
}

export class Cells {
  /** For each vertex, the other one of its pair, or `NONE`. */
  readonly partners: Int32Array;
  private readonly cellByVertex: (Cell | undefined)[];
  private lastId = 0;

  /** @param firstNew The vertices before this one are of the old graph. */
  constructor(
    size: number,
    private readonly firstNew: number,
  ) {
    this.partners = new Int32Array(size).fill(NONE);
    this.cellByVertex = new Array<Cell | undefined>(size);
  }

  isOld(vertex: number): boolean {
    return vertex < this.firstNew;
  }

  hasBothSides(vertices: readonly number[]): boolean {
    return vertices.some((vertex) => this.isOld(vertex)) && vertices.some((vertex) => !this.isOld(vertex));
  }

  of(vertex: number): Cell {
    return this.cellByVertex[vertex]!;
  }

  all(): Cell[] {
    return [...new Set(this.cellByVertex as Cell[])];
  }

  verticesOf(cell: Cell): number[] {
    const hasLostSome = cell.vertices.length > cell.oldCount + cell.newCount;
    if (hasLostSome) cell.vertices = cell.vertices.filter((vertex) => this.cellByVertex[vertex] === cell);
    return cell.vertices;
  }

  /** Moves the vertices to a new cell. It takes time for them alone, however many they leave behind. */
  add(vertices: number[]): Cell {
    this.lastId++;
    const cell = { id: this.lastId, vertices, oldCount: 0, newCount: 0 };
    for (const vertex of vertices) {
      const side = this.isOld(vertex) ? 'oldCount' : 'newCount';
      const former = this.cellByVertex[vertex];
      if (former) former[side]--;
      cell[side]++;
      this.cellByVertex[vertex] = cell;
    }
    return cell;
  }

  /** Records the cell as a pair, if it is one. */
  settle(cell: Cell): void {
    if (cell.oldCount !== 1 || cell.newCount !== 1) return;
    const [a, b] = this.verticesOf(cell) as [number, number];
    this.partners[a] = b;
    this.partners[b] = a;
  }
}
