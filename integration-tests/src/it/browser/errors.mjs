// Writes the errors that a browser form shows for each payload: errors.mjs PACKAGE FORMS OUTPUT
// FORMS is a list of {schema, payloads}, and OUTPUT gets a list of errors for each.
import { readFileSync, writeFileSync } from 'node:fs';

const [library, forms, output] = process.argv.slice(2);
const { createHeadlessForm } = await import(library);

const errors = JSON.parse(readFileSync(forms, 'utf8')).map(({ schema, payloads }) =>
  payloads.map((values) => {
    const options = { initialValues: structuredClone(values), strictInputType: false };
    return createHeadlessForm(structuredClone(schema), options).handleValidation(values).formErrors ?? {};
  }),
);
writeFileSync(output, JSON.stringify(errors));
