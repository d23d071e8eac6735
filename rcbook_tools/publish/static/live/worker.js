// The worker: load Pyodide and the library, then hand each request to livepage.kernel.

import { watchDownloads } from "./downloads.js";

const FIRST_ANSWER_MS = 30_000; // a firewall often drops a request without refusing it

let runtime, pyodide, kernel;
let stage = "load";

const tell = (event, details) => postMessage(JSON.stringify({ event, ...details }));
const fail = (error) =>
  tell("failed", { stage, message: String(error?.message ?? error).slice(0, 300), host: runtime?.host });
const watching = watchDownloads({ counted: (bytes) => tell("bytes", { bytes }), failed: fail });
// Revalidated each time, so that an updated page never runs on an old library.
const fromSite = (name) => fetch(new URL(name, import.meta.url), { cache: "no-cache" });

/** For a cell in mid-run, which cannot wait for a promise. Returns nothing if the file does not come. */
function fromSiteNow(name) {
  const request = Object.assign(new XMLHttpRequest(), { responseType: "arraybuffer" });
  request.open("GET", new URL(name, import.meta.url), false);
  request.setRequestHeader("Cache-Control", "no-cache");
  try {
    request.send();
  } catch {
    return;
  }
  if (request.status === 200) return pyodide.toPy(request.response);
}

async function start() {
  tell("loading", { names: ["Python"] });
  runtime = new URL((await (await fromSite("settings.json")).json()).runtime, import.meta.url);
  const timer = setTimeout(() => fail(`no answer in ${FIRST_ANSWER_MS / 1000} seconds`), FIRST_ANSWER_MS);
  await import(`${runtime}pyodide.js`).finally(() => clearTimeout(timer));
  const [lock, library] = await Promise.all([
    fetch(`${runtime}pyodide-lock.json`).then((response) => response.text()),
    fromSite("library.zip").then((response) => response.arrayBuffer()),
  ]);
  pyodide = await self.loadPyodide({ indexURL: runtime.href, lockFileURL: URL.createObjectURL(new Blob([lock])) });
  pyodide.unpackArchive(library, "zip", { extractDir: "/book" });
  pyodide.runPython("import sys; sys.path.insert(0, '/book')");
  kernel = pyodide.pyimport("livepage.kernel").start((text) => postMessage(text), lock, fromSiteNow);
}

async function load(names) {
  tell("loading", { names });
  const errors = [];
  await pyodide.loadPackage(names, { messageCallback() {}, errorCallback: (text) => errors.push(text) });
  if (errors.length) throw new Error(errors.join(" "));
}

async function loading(task) {
  stage = "load";
  await watching(task);
  stage = "run";
}

self.onmessage = async ({ data }) => {
  try {
    if (!kernel) await loading(start);
    const steps = kernel.run(data);
    for (const names of steps) await loading(() => load(JSON.parse(names)));
    steps.destroy();
    tell("done");
  } catch (error) {
    fail(error);
  }
};
