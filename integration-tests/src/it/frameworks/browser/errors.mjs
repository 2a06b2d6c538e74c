// Writes the errors that a browser form shows for each payload: errors.mjs SCHEMA PAYLOADS OUTPUT
import { readFileSync, writeFileSync } from 'node:fs';
import { createHeadlessForm } from '@remoteoss/json-schema-form';

const [schema, payloads, output] = process.argv.slice(2);
const read = (file) => JSON.parse(readFileSync(file, 'utf8'));

const errors = read(payloads).map(
  (values) => createHeadlessForm(read(schema)).handleValidation(values).formErrors ?? {},
);
writeFileSync(output, JSON.stringify(errors));
