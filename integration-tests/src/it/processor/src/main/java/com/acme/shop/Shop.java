package com.acme.shop;

import dev.formwright.runtime.GenerateFromSchema;

@GenerateFromSchema("schemas/customer.schema.json")
record Shop(Customer owner) {}
