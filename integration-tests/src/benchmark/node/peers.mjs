// Runs the JavaScript peers on one schema, and prints the result as the last line.
import { readFileSync } from 'node:fs';

const [task, schemaFile, documentsFile, assertFormats, longestWarmUp] = process.argv.slice(2);
const schema = JSON.parse(readFileSync(schemaFile, 'utf8'));
const documents = readFileSync(documentsFile, 'utf8').trim().split('\n').map((line) => JSON.parse(line));
const WINDOW_MILLIS = 200;
let consumed = 0;

async function compileWithAjv() {
  const draft = schema.$schema ?? '2020-12';
  const build = draft.includes('2020-12') ? 'ajv/dist/2020.js' : draft.includes('2019-09') ? 'ajv/dist/2019.js' : 'ajv';
  const { default: Ajv } = await import(build);
  const { default: addFormats } = await import('ajv-formats');
  const compile = (unicodeRegExp) => {
    const ajv = new Ajv({
      allErrors: false,
      messages: false,
      strict: false,
      validateSchema: false,
      validateFormats: assertFormats === 'true',
      unicodeRegExp,
      logger: false,
    });
    addFormats(ajv, { keywords: false });
    return ajv.compile(schema);
  };
  try {
    return compile(true);
  } catch (failure) {
    // Some published patterns are legal only without the flag "u".
    if (failure instanceof SyntaxError) return compile(false);
    throw failure;
  }
}

/** Passes over all documents for at least this long, and gives the nanoseconds for one. */
function repeat(operation, millis) {
  const start = performance.now();
  let calls = 0;
  do {
    for (let i = 0; i < documents.length; i++) {
      if (operation(documents[i])) consumed++;
    }
    calls += documents.length;
  } while (performance.now() - start < millis);
  return ((performance.now() - start) * 1e6) / calls;
}

/** Warms up for a second of processor time, and on while it gains. Then takes a median of five. */
function measure(operation) {
  const start = process.cpuUsage();
  const spentMillis = () => process.cpuUsage(start).user / 1000;
  let best = Infinity;
  while (spentMillis() < Number(longestWarmUp)) {
    const nanos = repeat(operation, WINDOW_MILLIS);
    if (spentMillis() >= 1000 && nanos > best * 0.97) break;
    best = Math.min(best, nanos);
  }
  const times = Array.from({ length: 5 }, () => repeat(operation, 40)).sort((a, b) => a - b);
  if (consumed === 0) throw new Error('No call gave a result.');
  return times[2];
}

const tasks = {
  async 'ajv-verdicts'() {
    try {
      const isValid = await compileWithAjv();
      return { verdicts: documents.map((document) => isValid(document)) };
    } catch (failure) {
      return { failure: failure.message.split('\n')[0].slice(0, 200) };
    }
  },
  async ajv() {
    return measure(await compileWithAjv());
  },
  async form() {
    const { createHeadlessForm } = await import('@remoteoss/json-schema-form');
    const customJsonLogicOps = JSON.stringify(schema).includes('compute_work_hours')
      ? { compute_work_hours: (days) => (Array.isArray(days) ? 8 * days.length : 0) }
      : undefined;
    return measure(createHeadlessForm(schema, { customJsonLogicOps }).handleValidation);
  },
};

console.log(JSON.stringify(await tasks[task]()));
