export { descriptorChannel, fileChannel, type FileChannel, stderr, stdin, stdout } from './channels.js';
export { editFile } from './edit-file.js';
export { load, loadAll, type LoadOptions } from './load.js';
export { save, type SaveOptions } from './save.js';
