// Pans and zooms the picture.

const MARGIN = 16;
const LARGEST_FIT = 1.25;
const SMALLEST_SCALE = 0.005;
const LARGEST_SCALE = 20;
const ZOOM_STEP = 1.25;
const WHEEL_PIXELS_PER_STEP = 100;
/** Below this, text of the usual size is hard to read. */
const READABLE_PIXELS_PER_POINT = 0.7;
/** A press that moves less than this is a click. */
const DRAG_THRESHOLD = 4;

export class Viewport {
  private x = 0;
  private y = 0;
  private scale = 1;
  /** Until the user pans or zooms, each picture is fitted to the window. */
  private isFitting = true;

  /** @param canvas Holds the picture, and is moved about inside the frame. */
  constructor(
    private readonly frame: HTMLElement,
    private readonly canvas: HTMLElement,
    private readonly onClick: (target: Element, event: PointerEvent) => void,
  ) {
    frame.addEventListener('pointerdown', (event) => this.press(event));
    frame.addEventListener('wheel', (event) => this.turnWheel(event), { passive: false });
    new ResizeObserver(() => this.refit()).observe(frame);
  }

  fit(): void {
    const { clientWidth, clientHeight } = this.frame;
    const { offsetWidth: width, offsetHeight: height } = this.canvas;
    const fitting = Math.min((clientWidth - 2 * MARGIN) / width, (clientHeight - 2 * MARGIN) / height, LARGEST_FIT);
    const scale = fitting > SMALLEST_SCALE ? fitting : SMALLEST_SCALE;
    this.place((clientWidth - width * scale) / 2, (clientHeight - height * scale) / 2, scale);
    this.isFitting = true;
  }

  /** After a change of the picture or of the window. */
  refit(): void {
    if (this.isFitting) this.fit();
  }

  /** Zooms in, or out for negative steps. The given point of the frame stays where it is. */
  zoom(steps: number, x = this.frame.clientWidth / 2, y = this.frame.clientHeight / 2): void {
    const scale = Math.min(Math.max(this.scale * ZOOM_STEP ** steps, SMALLEST_SCALE), LARGEST_SCALE);
    const growth = scale / this.scale;
    this.place(x - (x - this.x) * growth, y - (y - this.y) * growth, scale);
  }

  /** Brings an element to the middle, if none of it can be seen. */
  reveal(element: Element): void {
    const box = element.getBoundingClientRect();
    const frame = this.frame.getBoundingClientRect();
    const isSeen = box.right > frame.left && box.left < frame.right && box.bottom > frame.top && box.top < frame.bottom;
    if (!isSeen && !this.isFitting) this.centre(element);
  }

  /** Reveals a node, and zooms in on it if it is too small to read. */
  showReadably(element: Element): void {
    // A graph's `size` shrinks the picture too.
    const pixelsPerPoint = element instanceof SVGGElement ? magnificationOf(element) : Infinity;
    if (pixelsPerPoint >= READABLE_PIXELS_PER_POINT || !element.matches('g.node')) return this.reveal(element);
    this.zoom(Math.log(READABLE_PIXELS_PER_POINT / pixelsPerPoint) / Math.log(ZOOM_STEP) + 1);
    this.centre(element);
    this.fillFrame();
  }

  pan(right: number, down: number): void {
    this.place(this.x + right, this.y + down, this.scale);
  }

  private centre(element: Element): void {
    const box = element.getBoundingClientRect();
    const frame = this.frame.getBoundingClientRect();
    this.pan(
      (frame.left + frame.right - box.left - box.right) / 2,
      (frame.top + frame.bottom - box.top - box.bottom) / 2,
    );
  }

  /** Moves the picture so that no side of the frame is empty while a part is hidden on the other. */
  private fillFrame(): void {
    const { frame, canvas, scale } = this;
    const x = filling(this.x, canvas.offsetWidth * scale, frame.clientWidth);
    const y = filling(this.y, canvas.offsetHeight * scale, frame.clientHeight);
    this.place(x, y, scale);
  }

  private place(x: number, y: number, scale: number): void {
    this.x = x;
    this.y = y;
    this.scale = scale;
    this.isFitting = false;
    this.canvas.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
  }

  private press(down: PointerEvent): void {
    if (down.button !== 0 || !down.isPrimary) return;
    const { frame, x, y } = this;
    const target = down.target as Element;
    let isDragging = false;
    frame.setPointerCapture(down.pointerId);
    frame.onpointermove = ({ clientX, clientY }) => {
      const right = clientX - down.clientX;
      const below = clientY - down.clientY;
      isDragging ||= Math.hypot(right, below) >= DRAG_THRESHOLD;
      if (isDragging) this.place(x + right, y + below, this.scale);
    };
    frame.onpointerup = (up) => {
      if (!isDragging) this.onClick(target, up);
    };
    frame.onlostpointercapture = () => {
      frame.onpointermove = null;
      frame.onpointerup = null;
    };
  }

  /** A pinch on a touchpad comes as a wheel with the control key. */
  private turnWheel(event: WheelEvent): void {
    event.preventDefault();
    const { left, top } = this.frame.getBoundingClientRect();
    const isZoom = event.ctrlKey || event.metaKey;
    if (isZoom) this.zoom(-event.deltaY / WHEEL_PIXELS_PER_STEP, event.clientX - left, event.clientY - top);
    else this.pan(-event.deltaX, -event.deltaY);
  }
}

function magnificationOf(element: SVGGElement): number {
  const { width } = element.getBBox();
  return width > 0 ? element.getBoundingClientRect().width / width : Infinity;
}

function filling(offset: number, pictureLength: number, frameLength: number): number {
  const spare = frameLength - pictureLength;
  return spare >= 2 * MARGIN ? spare / 2 : Math.min(Math.max(offset, spare - MARGIN), MARGIN);
}
