export { descriptorChannel, fileChannel, type FileChannel, stderr, stdin, stdout } from './channels.js';
