// The parts of the page that preview/panel.ts writes. They are found before a picture, with names of its own, is there.

function button(name: string): HTMLButtonElement {
  return document.querySelector(`button[name=${name}]`)!;
}

function list(name: string): HTMLSelectElement {
  return document.querySelector(`select[name=${name}]`)!;
}

export const frame = document.querySelector('main')!;
export const canvas = frame.querySelector('div')!;
export const footer = document.querySelector('footer')!;
export const statusText = footer.querySelector('p')!;
export const lists = { graph: list('graph'), engine: list('engine'), extent: list('extent') };
export const buttons = {
  changes: button('changes'),
  zoomOut: button('out'),
  zoomIn: button('in'),
  fit: button('fit'),
  export: button('export'),
  cancel: button('cancel'),
  redraw: button('redraw'),
};
