// Files on their way to the server, and on their way to the user's downloads. Here a file is { name, content }, in base 64.
import { setup } from './api.js';
import { element } from './dom.js';
import { Problem } from './problems.js';

/** @param {string} name */
export const baseName = name => name.replace(/^.*[\\/]/s, '');

/** @param {string} name */
export const stemOf = name => baseName(name).replace(/\.[^.]*$/, '');

/** @param {string} text */
export function encode(text) {
  const bytes = new TextEncoder().encode(text);
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  return btoa(binary);
}

/**
 * A file is read once, so a download matches the screen even if the file has changed on the disk since.
 * @type {(blob: Blob, name?: string) => Promise<Upload>}
 */
export const read = (blob, name = blob instanceof File ? blob.name : '') => new Promise((resolve, reject) => {
  if (blob.size > setup.uploadBytes) {
    throw new Problem(setup.tooLarge);
  }
  const reader = new FileReader();
  reader.onload = () => resolve({ name, content: `${reader.result}`.split(';base64,')[1] ?? '' });
  reader.onerror = () => reject(new Problem(`"${name}" could not be read. Choose it again.`));
  reader.readAsDataURL(blob);
});

/** @param {Upload[]} files */
export const fits = files => files.reduce((sum, file) => sum + file.content.length * 3 / 4, 0) <= setup.uploadBytes;

/** @param {Upload[]} files */
export function uploads(files) {
  if (!fits(files)) {
    throw new Problem(setup.tooLarge);
  }
  return files.map(({ name, content }) => ({ name, content }));
}

/** Resolves with the browser's files once some are chosen. @type {(properties: Partial<HTMLInputElement>) => Promise<File[]>} */
export const pick = properties => new Promise(resolve => {
  const input = element('input', { type: 'file', ...properties });
  input.onchange = () => input.files?.length && resolve([...input.files]);
  input.click();
});

/** A name that every system accepts, whatever the user typed. @param {string} text */
export const safeName = text =>
  [...text.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')].slice(0, 60).join('').replace(/^-|-$/g, '');

/** @param {Blob} blob @param {string} name */
export function save(blob, name) {
  const link = element('a', { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
