@GenerateFromSchema(
    value = {@forms@},
    dialect = Dialect.FORM,
    overrides = {
      "contract-italy.schema.json:operators=compute_work_hours",
      "contract-italy.schema.json:allowedProblems=undeclared-variable"
    })
package com.acme.forms;

import dev.formwright.runtime.GenerateFromSchema;
import dev.formwright.runtime.config.Dialect;
