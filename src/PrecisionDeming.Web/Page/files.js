// Files on their way to the server, and on their way to the user's downloads.
import { setup } from './api.js';
import { element } from './dom.js';
import { Problem } from './problems.js';

const contents = new WeakMap();
const madeHere = new WeakSet();

/** Pasted cells or an example: a file that the user does not have yet. */
export function makeFile(content, name) {
  const file = new File([content], name);
  madeHere.add(file);
  return file;
}

export const isUnsaved = file => madeHere.has(file);

/** Each file is read once, so a download matches the screen even if the file has changed on the disk since. */
export function uploads(files) {
  if (files.reduce((sum, file) => sum + file.size, 0) > setup.uploadBytes) {
    throw new Problem(setup.tooLarge);
  }
  return Promise.all(files.map(async file => {
    if (!contents.has(file)) {
      contents.set(file, base64(file));
    }
    return { name: file.name, content: await contents.get(file) };
  }));
}

function base64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(';base64,')[1] ?? '');
    reader.onerror = () => reject(new Problem(`"${file.name}" could not be read. Choose it again.`));
    reader.readAsDataURL(file);
  });
}

export function save(blob, name) {
  const link = element('a', { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
