export const config = JSON.parse(document.body.dataset.config);

export const element = (id) => document.getElementById(id);

export function notify(text) {
  element('notice').textContent = text;
}

/** Adds a script or style sheet to the page, and waits until it has loaded. */
export function load(tag, properties) {
  return new Promise((resolve, reject) => {
    const onerror = () => reject(new Error(`Cannot load ${properties.src ?? properties.href}.`));
    const added = document.createElement(tag);
    document.head.append(Object.assign(added, properties, { onload: resolve, onerror }));
  });
}

/** One JSON value in `localStorage` or `sessionStorage`. */
export function stored(storage, name) {
  const key = `tillgraph-explorer:${name}`;
  return {
    get: () => JSON.parse(storage.getItem(key)),
    set: (value) => storage.setItem(key, JSON.stringify(value)),
    clear: () => storage.removeItem(key),
  };
}
